// The lesson in which the student draws the fundamental diagram.
import { expect, test } from "./support.js";

test("counts and guesses become the diagram, which opens again as it was left", async ({ app, page }) => {
  await app.hurry();
  await app.open("view=lessons&lesson=counting");
  await expect(page.locator(".kicker")).toHaveText("Lesson 2 of 15");
  await app.button("More and more.").click();
  await app.button("Start the minute").evaluate(async (start) => {
    start.click();
    await Promise.resolve();
    document.querySelector(".tally").click();
  });
  await expect(page.locator(".round")).toContainText(/You counted 1\. At about 131\skm\/h, 1[01] cars passed/);
  for (let round = 2; round <= 5; round++) {
    await app.button("Add cars").click();
    const { height } = await page.locator(".chart").boundingBox();
    await page.locator(".chart").click({ position: { x: 200, y: 0.2 * height } });
    expect(Number(await app.slider("Your guess").inputValue())).toBeGreaterThan(50);
    await app.button("Start the minute").evaluate(async (startThenSkip) => {
      startThenSkip.click();
      await Promise.resolve();
      startThenSkip.click();
    });
    await expect(page.locator(".chart .counted")).toHaveCount(round);
  }
  await expect(page.locator(".chart .band")).toHaveCount(0);
  await app.button("Show the curve").click();
  await expect(page.getByRole("heading", { name: /^Not quite.*then fewer/ })).toBeFocused();
  await expect(page.locator(".slope-labels text")).toHaveText(["few, fast", "most flow", "many cars, but slow"]);
  for (const key of ["Home", "PageUp", ...Array(5).fill("ArrowRight")]) await page.locator(".chart").press(key);
  await expect(page.locator(".achieved")).toContainText("You did it");

  const shown = () => page.locator(".finding, .count-table, .achieved").allTextContents();
  const before = await shown();
  await page.reload();
  await expect.poll(shown).toEqual(before);
});
