// The fundamental diagram explains its slopes and its dot, and sets the density.
import { expect, test } from "./support.js";

const ROAD = "density=0.1&p=0.3&trucks=0.5&length=100";

/** Gives the point of the page above a density, in vehicles per km. */
async function ruler(page) {
  await page.locator(".chart.draggable:not(.stale) .curve-labels").waitFor();
  await page.locator(".chart.draggable").scrollIntoViewIfNeeded();
  const tick = (text) => page.locator(".chart text").getByText(text, { exact: true }).last().boundingBox();
  const [zero, forty] = [await tick("0"), await tick("40")];
  const middle = ({ x, width }) => x + width / 2;
  return (density) => ({ x: middle(zero) + ((middle(forty) - middle(zero)) * density) / 40, y: zero.y - 15 });
}

test("pointing shows a small road and the reason, and leaves the road alone", async ({ app, page }) => {
  await app.openPaused(ROAD);
  const at = await ruler(page);
  await expect(page.locator(".slope-labels")).toContainText("many cars, but slow");
  const peek = page.locator(".peek");
  for (const [density, words, vehicles] of [
    [2, /^Few cars, but fast.*Trucks cost \d+\s% here/, 1],
    [70, /^Many cars, but slow/, 42],
  ]) {
    await page.mouse.move(at(density).x, at(density).y);
    await expect(peek).toHaveText(words);
    const [many, fast, flow] = (await peek.locator(".product b").allTextContents()).map((text) =>
      parseFloat(text.replace(",", "")),
    );
    expect(Math.abs(many - density)).toBeLessThan(0.5);
    expect(Math.abs(flow / many - fast)).toBeLessThan(0.04 * fast);
    const [cars, trucks] = (await peek.locator("canvas").getAttribute("aria-label")).match(/\d+/g).map(Number);
    expect(cars + trucks).toBe(vehicles);
  }
  const [road, card] = [await app.closeUp.boundingBox(), await peek.boundingBox()];
  expect(card.y).toBeGreaterThan(road.y + road.height);
  await page.mouse.move(5, 5);
  await expect(peek).toHaveCount(0);
  expect(app.link().density).toBe("0.1");
});

test("a drag sets the density and leaves a trail, and the keys go on from there", async ({ app, page }) => {
  await app.open(ROAD);
  const at = await ruler(page);
  await page.mouse.move(at(10).x, at(10).y);
  await page.mouse.down();
  for (const [index, density] of [20, 40, 60].entries()) {
    await page.mouse.move(at(density).x, at(density).y);
    await expect(app.output("vehicles")).toHaveText(String(1.5 * density));
    await expect.poll(() => page.locator(".visited path").count()).toBeGreaterThan(index + 1);
  }
  await page.mouse.up();
  await expect(page.getByText("Small dots: your trail.")).toBeVisible();
  await page.keyboard.press("PageDown");
  await page.keyboard.press("ArrowRight");
  await expect(app.output("vehicles")).toHaveText("72");
  await page.keyboard.press("End");
  await expect(page.locator(".peek")).toContainText("A standstill");
  await page.keyboard.press("Escape");
  await expect(page.locator(".peek")).toHaveCount(0);
});

test.describe("with a finger", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });
  test("a drag across sets the density, and one upwards does not", async ({ app, page }) => {
    await app.openPaused(ROAD);
    const at = await ruler(page);
    const session = await page.context().newCDPSession(page);
    const swipe = async (first, ...others) => {
      await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [first] });
      for (const point of others)
        await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [point] });
      await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    await swipe(at(10), at(25), at(40));
    await expect(app.output("vehicles")).toHaveText("60");
    await swipe(...[0, 30, 60].map((up) => ({ x: at(20).x, y: at(20).y - up })));
    await app.frames();
    await expect(app.output("vehicles")).toHaveText("60");
  });
});

test("road works stop a drag where the road is full", async ({ app, page }) => {
  await app.openPaused("density=0.1&p=0.25&length=100&closure=1:10-59");
  await ruler(page);
  await page.locator(".chart.draggable").press("End");
  await expect(app.output("vehicles")).toHaveText("140");
  await expect(page.locator(".peek canvas")).toHaveCount(1);
  await expect(page.locator(".dot-note")).toContainText("Your road, lately: 93.3");
});
