// Links to a step, running to one, and scenes that come back as they looked.
import { expect, PAGE, SMALL, test } from "./support.js";

/** What the three pictures show, once the camera has come to rest. */
async function pictures(app) {
  await app.frames(3);
  return app.page.locator("canvas").evaluateAll((canvases) => canvases.map((canvas) => canvas.toDataURL()));
}

async function runTo(app, step) {
  await app.more("Numbers");
  await app.type("Run to step", String(step));
  await expect(app.output("step")).toHaveText(String(step));
  await app.page.keyboard.press("Escape");
}

test("Share links to the moment, with its past, its camera and its selection", async ({ app, page }) => {
  await app.openPaused();
  await runTo(app, 500);
  await app.button("Ask a driver").click();
  await page.keyboard.press("+");
  const [answers, { roads }] = [await page.locator(".inspector").textContent(), await app.scene()];
  await app.button("Share").click();
  await page.getByLabel("Open at this moment").check();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  expect(link).toMatch(/follow=\d+&paused=1&select=\d+&step=500&zoom=140/);
  await page.goto("about:blank");
  await page.goto(link);
  await expect(page.locator(".inspector")).toHaveText(answers);
  expect((await app.scene()).roads).toEqual(roads);
  await page.keyboard.press("Escape");
  expect((await app.truckPixels(app.spaceTime, [0, 0.2])).length).toBeGreaterThan(50);
});

test("a step without a pause plays on from there, and Compare takes one too", async ({ app }) => {
  await app.open(`${SMALL}&step=3000`);
  await expect.poll(() => app.number("step")).toBeGreaterThan(3000);
  await app.open(`${SMALL}&view=compare&step=70&paused=1`);
  await expect(app.output("step")).toHaveText(["70", "70"]);
});

test("a long way shows its progress and can be cancelled", async ({ app, page }) => {
  await app.open(`${SMALL}&step=900000000&paused=1`);
  await expect(page.getByRole("progressbar", { name: /^Running to 900,000,000/ })).toBeVisible();
  await app.button("Cancel").click();
  await expect(page.locator(".message")).toHaveCount(0);
  await expect.poll(() => app.number("step")).toBeGreaterThan(0);
  await runTo(app, 20);
});

test("after a change on the way no link is offered, and the forgotten past is refused", async ({ app, page }) => {
  await app.openPaused(SMALL);
  await app.steps(5);
  await app.slider("Density").fill("0.2");
  await runTo(app, 2000);
  await app.more("Numbers");
  await app.type("Run to step", "3");
  await expect(app.alert).toContainText("is remembered only from 500");
  await app.button("Share").click();
  await expect(page.getByLabel("Open at this moment")).toHaveCount(0);
});

test("a scene reopens with its old plug, its past and its camera, and Reset returns to it", async ({ app, page }) => {
  const plugs = async () => {
    await app.more("Numbers");
    const texts = await page.locator(":is(.plugs, .oldest_plug) dd").allTextContents();
    await page.keyboard.press("Escape");
    return texts;
  };
  await app.openPaused("p=0&length=200&density=0.06&trucks=0.2&seed=2");
  await runTo(app, 3000);
  const [before, oldPlug, scene] = [await pictures(app), await plugs(), await app.download("Save scene")];
  expect(Number(oldPlug[1].replace(/\D/g, ""))).toBeGreaterThan(1500);
  const truck = await app.frontTruck();
  await app.open(SMALL);
  await app.openScene(scene);
  await expect(app.output("step")).toHaveText("3000");
  expect(await plugs()).toEqual(oldPlug);
  expect((await pictures(app)).slice(1)).toEqual(before.slice(1));
  expect(Math.abs((await app.frontTruck()).x - truck.x)).toBeLessThan(2);
  await app.steps(9);
  await app.button("Reset").click();
  await expect(app.output("step")).toHaveText("3000");
});

test("a query works like a fragment, unless it is the host's", async ({ app, page }) => {
  await page.goto(`${PAGE}?lanes=1&length=100&density=0.3`);
  await expect(app.output("vehicles")).toHaveText("30");
  expect(page.url()).toMatch(/index\.html#.*lanes=1/);
  await page.goto(`${PAGE}?lanes=1#length=100&density=0.4`);
  await expect(app.output("vehicles")).toHaveText("40");
  await page.goto(`${PAGE}?view=raw&id=7#length=100&density=0.4`);
  await expect(app.output("vehicles")).toHaveText("80");
  await expect(page.locator(".message")).toHaveCount(0);
});

test("settings that are changed before the first step give the road of their link", async ({ app, page }) => {
  await app.openPaused("lanes=1&length=50&vmax=2&p=0.5&start=uniform");
  await app.slider("Density").fill("0.5");
  await expect(app.sentence).toContainText("The road is too full for more speed");
  const { roads } = await app.scene();
  await page.reload();
  expect((await app.scene()).roads[0].cell).toEqual(roads[0].cell);
});

test("a second Escape, before the next picture, is not swallowed by the panel that the first closed", async ({
  app,
  page,
}) => {
  await app.openPaused();
  await app.button("Ask a driver").click();
  await app.button("Share").click();
  await app.frames();
  await page.evaluate(async () => {
    for (let presses = 0; presses < 2; presses++) {
      document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key: "Escape", bubbles: true }));
      await Promise.resolve();
    }
  });
  await expect(page.locator(".inspector")).toHaveCount(0, { timeout: 3000 });
});
