// The ruler over the space-time diagram.
import { expect, test } from "./support.js";

/** One truck alone, whose track is a straight line at 81 km/h. */
const LONE_TRUCK = "lanes=1&length=400&vehicles=1&trucks=1&p=0&start=uniform&step=70&paused=1";

const readingOn = (page) => page.locator(".space-time [aria-live]");
const speedOn = async (page) => parseFloat(await readingOn(page).textContent());

/** The middles of the truck's track at two heights of the picture. */
async function track(app) {
  await expect(app.output("step")).toHaveText("70");
  await app.spaceTime.scrollIntoViewIfNeeded();
  const pixels = await app.truckPixels(app.spaceTime);
  const middle = (y) => {
    const row = pixels.filter((pixel) => pixel.y === y);
    return { x: (row[0].x + row.at(-1).x) / 2, y };
  };
  return [middle(pixels[0].y + 6), middle(pixels.at(-1).y - 6)];
}

test("a drag reads a truck's speed from either end, and a click still moves the close-up", async ({ app, page }) => {
  await app.open(LONE_TRUCK);
  const [early, late] = await track(app);
  const view = () => app.closeUp.evaluate((canvas) => canvas.toDataURL());
  const before = await view();
  await app.drag(late, early);
  await expect(readingOn(page)).toContainText("km/h forwards");
  expect(Math.abs((await speedOn(page)) - 81)).toBeLessThan(3);
  await app.drag(early, { x: late.x + (late.x - early.x) / 3, y: early.y });
  await expect(readingOn(page)).toContainText(/^2[678]\skm\/h backwards/);
  await app.frames();
  expect((await view()) === before).toBe(true);
  await page.mouse.click(early.x + 20, late.y);
  await expect(readingOn(page)).toBeEmpty();
  await expect.poll(async () => (await view()) === before).toBe(false);

  await expect(page.locator(".space-time[tabindex]")).toHaveCount(0);
  await page.keyboard.press("m");
  await expect(readingOn(page)).toContainText(/^0\skm\/h/);
  for (let presses = 0; presses < 5; presses++) await page.keyboard.press("ArrowLeft");
  const leaning = await speedOn(page);
  await page.keyboard.press("Shift+ArrowRight");
  expect([leaning > 0, await speedOn(page)]).toEqual([true, leaning]);
  await page.keyboard.press("Escape");
  await expect(readingOn(page)).toBeEmpty();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 600 }, hasTouch: true });

  test("a finger that rests lays the ruler, and one that swipes scrolls the page", async ({ app, page }) => {
    await app.open(LONE_TRUCK);
    const [early, late] = await track(app);
    const screen = await page.context().newCDPSession(page);
    const swipe = async (from, to, rest) => {
      await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [from] });
      await page.waitForTimeout(rest);
      for (const share of [0.25, 0.5, 0.75, 1]) {
        const at = { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
        await screen.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [at] });
      }
      await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    const scrolled = () => page.evaluate(() => scrollY);
    const start = await scrolled();
    await swipe(early, { x: early.x, y: late.y }, 500);
    await expect(readingOn(page)).toContainText(/^0\skm\/h/);
    await swipe({ x: early.x, y: late.y }, late, 0);
    await expect(readingOn(page)).toContainText(/^(7[89]|8[0-4])\skm\/h forwards/);
    expect(await scrolled()).toBe(start);
    const reading = await readingOn(page).textContent();
    await swipe({ x: 330, y: early.y }, { x: 330, y: early.y + 90 }, 0);
    await expect.poll(scrolled).not.toBe(start);
    await expect(readingOn(page)).toHaveText(reading);
  });
});
