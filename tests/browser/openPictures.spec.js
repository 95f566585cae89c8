// The pictures of an open road, where they need a pointer or a running page.
import { CELL, expect, test } from "./support.js";

const OPEN = "v=3&inflow=0.3&length=100&p=0.2&trucks=0&seed=1";

test("a ramp is moved and stretched by its slip road, and stops at the end of the road", async ({ app, page }) => {
  await app.openPaused(`${OPEN}&ramp=0:80-89&look=88`);
  await app.button("Change the road").click();
  await app.frames();
  const { x, y, width, height } = await app.closeUp.boundingBox();
  const onRamp = (cell) => ({ x: x + width / 2 + (cell - 88) * CELL, y: y + 0.78 * height });
  const ramp = async () => (await page.keyboard.press("Shift"), app.link().ramp);
  await app.drag(onRamp(80), onRamp(77));
  await expect.poll(ramp).toBe("0:77-89");
  await app.drag(onRamp(83), onRamp(103));
  await expect.poll(ramp).toBe("0:87-99");
  await expect(app.alert).toHaveCount(0);
});

test("the seat passes on from a car that leaves, and the lines are counted", async ({ app, page }) => {
  await app.openPaused(`${OPEN}&ramp=1:40-45&meter=50&step=20&paused=1`);
  await expect(app.ring).toHaveAttribute("aria-label", /horseshoe.*at 300\sm, waiting: 19\./);
  await app.button("Ask a driver").click();
  await app.button("Driver's seat").click();
  await app.steps(30);
  await expect(page.locator(".windscreen canvas")).toHaveAttribute("aria-label", /^The view from a car/);
});
