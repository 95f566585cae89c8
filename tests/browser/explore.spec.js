import { expect, PAGE, Simulation, SMALL, test } from "./support.js";

test("it starts by itself, with a plug in the close-up, and fits the screen", async ({ app, page }) => {
  await app.open();
  const first = await app.number("step");
  await expect.poll(() => app.number("step")).toBeGreaterThan(first);
  await expect(app.closeUp).toHaveAccessibleName(/90 cars and 10 trucks\. 1 plug\. The largest platoon has \d\d cars/);
  const lanes = new Set((await app.truckPixels(app.closeUp)).map(({ y }) => y > 132));
  expect(lanes.size).toBe(2);
  expect((await app.truckPixels(app.ring, [0.3, 0.9])).length).toBeGreaterThan(1000);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(768);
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
  await app.button("Theme").click();
  await page.getByLabel("Units").selectOption("road");
  await expect(app.output("flow")).toHaveText((3600 * simulation.flow()).toFixed(0));
  await app.slider("Braking probability").fill("0");
  await app.slider("Truck fraction").fill("0");
  await app.steps(400);
  await expect(page.locator(".carSpeed dd")).toHaveText("135 km/h");
});

test("every rule set and its options can be chosen", async ({ app, page }) => {
  await app.openPaused(SMALL);
  const names = await page
    .getByLabel("Rule set")
    .locator("option")
    .evaluateAll((all) => all.map(({ value }) => value));
  expect(names.slice(0, 4)).toEqual(["symmetric", "asymmetric", "sequential", "anticipation"]);
  for (const name of names) {
    await page.getByLabel("Rule set").selectOption(name);
    await app.steps(3);
  }
  await expect(app.output("step")).toHaveText("33");
  await page.getByLabel("Rule set").selectOption("lane-sequential");
  await app.button("More…").click();
  await page.getByLabel("Order of sub-steps").selectOption("badc");
  await page.getByLabel("Forward changes").check();
  await app.type("Ring length", "1 000");
  await expect(app.output("vehicles")).toHaveText("200");
  await expect(app.output("step")).toHaveText("0");
  await expect.poll(app.link).toMatchObject({ order: "badc", forward: "1", length: "1000" });
});

test("reset repeats the run, a new seed does not, and reload keeps the link", async ({ app, page }) => {
  const after30 = async () => (await app.steps(30), (await app.scene()).roads);
  await app.openPaused(SMALL);
  const first = await after30();
  await app.button("Reset").click();
  expect(await after30()).toEqual(first);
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
    expect(ratios).toEqual([2, 2, 2, 2]);
  });
});

test("the diagram settles, can be clicked, and keeps visited points for one setting only", async ({ app, page }) => {
  await app.openPaused("density=0.05&p=0&trucks=0&length=100&lanes=1");
  await expect(page.getByText("For a ring of 100 cells")).toBeVisible();
  await app.finished();
  await expect(page.getByRole("img", { name: /^Flow/ })).toHaveAccessibleName(/all trucks: highest 0\.75 at 0\.25/);
  const [settled, transient] = ['[fill="#1d232b"]', '[fill="#ffffff"]'].map((fill) => page.locator(`.visited ${fill}`));
  await app.steps(300);
  const tick = await page
    .locator(".chart text", { hasText: /^0\.3$/ })
    .last()
    .boundingBox();
  await page.mouse.click(tick.x + tick.width / 2, tick.y - 60);
  await expect.poll(() => Number(app.link().density)).toBeCloseTo(0.3, 2);
  await app.steps(5);
  await expect(settled).toHaveCount(1);
  await expect(transient).toHaveCount(1);
  await app.slider("Braking probability").fill("0.5");
  await expect(page.locator(".visited path")).toHaveCount(0);
  await page.getByLabel("Y axis").selectOption("speed");
  await expect(page.getByRole("img", { name: /^Mean speed/ })).toBeVisible();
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
  await page.locator(".chart svg").waitFor();
  await app.slider("Density").evaluate(async (slider) => {
    const step = () => Number(document.querySelector("output[name=step]").textContent);
    for (const end = step() + 8; step() < end; await new Promise(requestAnimationFrame)) {
      slider.value = 0.1 + ((slider.valueAsNumber - 0.098) % 0.29);
      slider.dispatchEvent(new Event("input", { bubbles: true }));
    }
  });
  expect(await page.locator(".visited path").count()).toBeGreaterThanOrEqual(6);
});
