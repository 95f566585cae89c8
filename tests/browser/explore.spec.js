import { expect, PAGE, Simulation, SMALL, test } from "./support.js";

test("it starts by itself, flowing, with the two trucks that will meet in the close-up", async ({ app }) => {
  await app.openPaused();
  await expect(app.closeUp).toHaveAccessibleName(/72 cars and 8 trucks\. 0 plugs\. There is no queue/);
  for (const lane of [
    [0, 0.54],
    [0.54, 1],
  ])
    expect((await app.truckPixels(app.closeUp, lane)).length).toBeGreaterThan(200);
  await app.page.emulateMedia({ reducedMotion: "no-preference" });
  await app.page.reload();
  await expect(app.sentence).toContainText("Two trucks block both lanes");
});

test("the logo leads back to the opening road", async ({ app, page }) => {
  await app.openPaused(`${SMALL}&view=compare`);
  await page.getByRole("link", { name: "twolane" }).click();
  await app.steps(60);
  await expect(app.sentence).toContainText("Two trucks block both lanes");
  await page.getByRole("link", { name: "twolane" }).click();
  await expect(app.output("step")).toHaveText("0");
});

test("the sliders and the rule set act on the running road", async ({ app, page }) => {
  await app.openPaused(SMALL);
  await app.steps(20);
  await app.slider("Density").fill("0.25");
  await expect(app.output("vehicles")).toHaveText("150");
  await app.slider("Truck fraction").fill("0");
  expect(await app.truckPixels(app.closeUp)).toEqual([]);
  await app.slider("Truck fraction").fill("1");
  expect((await app.truckPixels(app.closeUp)).length).toBeGreaterThan(2000);
  await page.getByLabel("Rule set").selectOption("anticipation");
  await expect(page.getByText("slip into small gaps")).toBeVisible();
  await expect(app.output("step")).toHaveText("20");
  await app.slider("Density").fill("1");
  await app.steps(2);
  await expect(app.output("flow")).toHaveText("0.000");
  await app.slider("Density").fill("0");
  await expect(app.output("vehicles")).toHaveText("0");
  await expect.poll(app.link).toMatchObject({ rules: "anticipation", density: "0", trucks: "1" });
});

test("the flow is the engine's, in model or road units", async ({ app, page }) => {
  await app.openPaused(SMALL);
  await app.steps(96);
  const simulation = new Simulation(SMALL);
  simulation.step(48);
  simulation.step(48);
  await expect(app.output("flow")).toHaveText(simulation.flow().toFixed(3));
  const carries = page.locator(".chart-card .dot-note");
  await expect(carries).toContainText(`${Math.round(3600 * simulation.flow()).toLocaleString("en")} vehicles/h`);
  await app.button("Settings").click();
  await page.getByLabel("Units").selectOption("model");
  await expect(carries).toContainText(`${Number(simulation.flow().toFixed(3))} vehicles/step`);
  await app.slider("Braking probability").fill("0");
  await app.slider("Truck fraction").fill("0");
  await app.steps(400);
  await expect(page.locator(".hub b")).toHaveText("5.00 cells/step");
  await page.reload();
  await expect(carries).toContainText("vehicles/step");
});

test("fields take the unit on show, and an error names the control", async ({ app, page }) => {
  await app.openPaused(SMALL);
  await app.more();
  await app.type("Top speed of trucks", "54 km/h");
  await app.type("Density", "20");
  await app.type("Truck fraction", "12,5");
  await app.type("Length of the road", "1500 m");
  await expect.poll(app.link).toMatchObject({ truck_vmax: "2", density: "0.15", trucks: "0.125", length: "200" });
  await app.type("Top speed of trucks", "0");
  await expect(app.alert).toContainText('Top speed of trucks cannot be "0": it must be from 27 km/h to 405 km/h.');
  await expect(page.getByRole("textbox", { name: "Top speed of trucks" })).toHaveValue("0");
});

test("every rule set and its options can be chosen", async ({ app, page }) => {
  await app.openPaused(SMALL);
  const names = await page
    .getByLabel("Rule set")
    .locator("option")
    .evaluateAll((all) => all.map(({ value }) => value));
  expect(names.slice(0, 4)).toEqual(["symmetric", "asymmetric", "sequential", "anticipation"]);
  await app.slider("Density").fill("0.15");
  const flows = [];
  for (const name of names) {
    await page.getByLabel("Rule set").selectOption(name);
    await app.button("Reset").click();
    await app.steps(96);
    const simulation = new Simulation(SMALL.replace("symmetric", name).replace("density=0.1", "density=0.15"));
    simulation.step(48);
    simulation.step(48);
    flows.push(simulation.flow());
    await expect(app.output("flow")).toHaveText(simulation.flow().toFixed(3));
  }
  // Until it is edited, "My rule" is the symmetric one.
  expect([new Set(flows).size, flows.at(-1)]).toEqual([names.length - 1, flows[0]]);
  await page.getByLabel("Rule set").selectOption("lane-sequential");
  await app.more();
  await page.getByLabel("Order of turns").selectOption("badc");
  await page.getByLabel("Forward changes").check();
  await app.type("Length of the road", "7.5");
  await expect(app.output("vehicles")).toHaveText("300");
  await expect(app.output("step")).toHaveText("0");
  await expect.poll(app.link).toMatchObject({ order: "badc", forward: "1", length: "1000" });
});

test("reset repeats the run, a new seed does not, and reload keeps the link", async ({ app, page }) => {
  const after30 = async () => (await app.steps(30), (await app.scene()).roads);
  await app.openPaused(SMALL);
  const first = await after30();
  await app.button("Reset").click();
  expect(await after30()).toEqual(first);
  await app.more();
  await app.button("New seed").click();
  const second = await after30();
  expect(second).not.toEqual(first);
  await page.reload();
  expect(await after30()).toEqual(second);
});

test("rewinding takes back the road and its sliders, and repeats the future", async ({ app }) => {
  await app.openPaused(SMALL);
  await app.steps(600);
  await app.slider("Density").fill("0.2");
  await app.steps(600);
  const future = await app.scene();
  await app.slider("Timeline").fill("101");
  await app.button("Back").click();
  await expect(app.output("step")).toHaveText("100");
  await expect(app.slider("Density")).toHaveValue("0.1");
  await app.steps(1100);
  expect(await app.scene()).toEqual(future);
});

test.describe("on a high-DPI screen", () => {
  test.use({ deviceScaleFactor: 2 });
  test("the canvases have a pixel for each of the screen's", async ({ app, page }) => {
    await app.open();
    await app.frames();
    const ratios = await page
      .locator("canvas")
      .evaluateAll((all) => all.flatMap((it) => [it.width / it.clientWidth, it.height / it.clientHeight]));
    expect(ratios).toEqual(Array(6).fill(expect.closeTo(2, 1)));
  });
});

test("the diagram settles, can be clicked, and keeps visited points for one setting only", async ({ app, page }) => {
  await app.prefer({ "unit-system": "model" });
  await app.openPaused("density=0.05&p=0&trucks=0&length=100&lanes=1");
  await page.locator(".chart svg[role=img]").waitFor();
  await app.finished();
  await expect(page.getByRole("img", { name: /^Flow/ })).toHaveAccessibleName(
    /if all were trucks: highest 0\.75\D+ at 0\.25/,
  );
  await app.steps(300);
  const tick = await page
    .locator(".chart text", { hasText: /^0\.3$/ })
    .last()
    .boundingBox();
  await page.mouse.click(tick.x + tick.width / 2, tick.y - 60);
  await expect.poll(() => Number(app.link().density)).toBeCloseTo(0.3, 2);
  await app.steps(5);
  await expect(page.locator(".visited path")).toHaveCount(2);
  await expect(page.locator(".live path")).toHaveAttribute("fill", "#ffffff");
  await app.slider("Braking probability").fill("0.5");
  await expect(page.locator(".visited path")).toHaveCount(0);
  await app.more("Pictures");
  await page.getByLabel("Vertical axis").selectOption("speed");
  await expect(page.getByRole("img", { name: /^Speed/ })).toBeVisible();
});

test("a paused page with finished curves asks for no frame and no timer", async ({ app, page }) => {
  await app.open("length=40");
  await app.button("Pause").click();
  await app.finished();
  const callsInASecond = () =>
    page.evaluate(async () => {
      const { requestAnimationFrame, setTimeout } = window;
      let calls = 0;
      window.requestAnimationFrame = (work) => (calls++, requestAnimationFrame(work));
      window.setTimeout = (work, delay) => (calls++, setTimeout(work, delay));
      await new Promise((resolve) => setTimeout(resolve, 1000));
      Object.assign(window, { requestAnimationFrame, setTimeout });
      return calls;
    });
  await expect.poll(callsInASecond).toBe(0);
});

for (const hertz of [30, 60, 144]) {
  test(`at ${hertz} Hz ten seconds are sixty steps, and a hidden minute is none`, async ({ app, page }) => {
    await page.addInitScript(() => {
      let [waiting, now] = [[], 0];
      window.requestAnimationFrame = (work) => waiting.push(work);
      window.showFrames = (count, milliseconds) => {
        for (let frame = 0; frame < count; frame++) {
          now += milliseconds;
          for (const work of waiting.splice(0)) work(now);
        }
      };
    });
    await page.goto(`${PAGE}#${SMALL}`);
    await expect(app.output("step")).toHaveText("0");
    await page.evaluate((hertz) => {
      window.showFrames(10 * hertz, 1000 / hertz);
      window.showFrames(1, 60_000);
    }, hertz);
    await app.button("Pause").dispatchEvent("click");
    await expect(app.output("step")).toHaveText("60");
  });
}

test("dragging the density while the road runs leaves a point for each step", async ({ app, page }) => {
  await app.open(SMALL);
  await page.locator(".chart svg[role=img]").waitFor();
  await app.slider("Density").evaluate(async (slider) => {
    const step = () => Number(document.querySelector("output[name=step]").textContent);
    for (const end = step() + 8; step() < end; await new Promise(requestAnimationFrame)) {
      slider.value = 0.1 + ((slider.valueAsNumber - 0.098) % 0.29);
      slider.dispatchEvent(new Event("input", { bubbles: true }));
    }
  });
  expect(await page.locator(".visited path").count()).toBeGreaterThanOrEqual(6);
});
