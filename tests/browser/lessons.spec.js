import { conclusion, linkedLesson, t, TIMED_LESSONS, TRIES } from "../node/conclusions.js";
import { CELL, expect, test } from "./support.js";

for (const lesson of TIMED_LESSONS) {
  const { title, options } = t.lessons.each[lesson.name];
  test(`"${title}" ends with the engine's numbers, is ticked, and offers its task`, async ({ app, page }) => {
    await app.open(`view=lessons&lesson=${lesson.name}&seed=3`);
    await expect(page.getByRole("slider")).toHaveCount(0);
    for (const name of ["step", "vehicles", "flow"]) await expect(app.output(name)).toHaveCount(lesson.roads.length);
    await app.button(options[lesson.usualAnswer]).click();
    await expect.poll(() => app.number("step")).toBeGreaterThan(1);
    await app.button("Skip to the result").click();
    await expect(page.getByRole("heading", { name: /^You were right/ })).toBeFocused();
    await expect(page.locator(".finding")).toHaveText(conclusion(lesson, 3).finding);
    await expect(page.getByRole("slider")).toHaveCount(lesson.controls.length);
    await expect(page.locator(".contents .entry:has(.done)")).toHaveText(`${title}, finished`);
    await app.button("Pause").click();
    for (const value of TRIES[lesson.name]) await page.getByRole("slider").first().fill(value);
    await expect(page.locator(".outcome")).toContainText("still settling");
    await page.getByRole("link", { name: /Next lesson|On to Compare/ }).click();
    await expect(page.getByRole("heading", { name: title })).toHaveCount(0);
  });
}

test("a task is judged only once its road has settled", async ({ app, page }) => {
  await app.open("view=lessons&lesson=platoon&seed=3");
  await page.locator(".options button").first().click();
  await app.button("Skip to the result").click();
  await app.button("Pause").click();
  for (const [index, value] of TRIES.platoon.entries()) {
    await page.getByRole("slider").first().fill(value);
    await expect(page.locator(".outcome")).toContainText("still settling");
    await expect(async () => {
      await app.button("Skip ahead").click();
      await expect(page.locator(".outcome")).toContainText(index ? "You did it" : "Not yet", { timeout: 200 });
    }).toPass({ timeout: 60_000, intervals: [0] });
  }
});

test("a lesson reaches its end unaided, and corrects a wrong prediction", async ({ app, page }) => {
  await app.hurry();
  await app.open("view=lessons&lesson=2&seed=1");
  await app.button("Nearly as fast as ever.").click();
  await expect(page.getByRole("heading", { name: /^Not quite.*As slow as the truck/ })).toBeVisible({
    timeout: 120_000,
  });
  await expect(page.locator(".finding")).toHaveText(conclusion(linkedLesson("platoon"), 1).finding);
});

test("the plug lesson finds that nine cells close the road and ten open it", async ({ app, page }) => {
  await app.hurry();
  await app.open("view=lessons&lesson=plug");
  await app.button("About 10 cells.").click();
  await expect(page.getByText("3 cells ahead: closed")).toBeVisible();
  const { x, y } = await app.frontTruck();
  await app.drag({ x, y }, { x: x + 4 * CELL, y });
  await expect(page.getByText("7 cells ahead: closed")).toBeVisible();
  await expect(page.locator(".reckoning")).toContainText("It has 2, which is 3 too few.");
  await app.button("9 untried").click();
  await expect(page.getByText("9 cells ahead: closed")).toBeVisible();
  await app.button("Farther apart").click();
  await expect(page.locator(".finding")).toContainText(
    "At 9 cells no car got through. At 10 cells, or 75 m, the road opened.",
  );
  await expect(page.locator(".sum b")).toHaveText(["5", "+", "1", "+", "3", "+", "1", "=", "10"]);
});

test("the road works' task has its diagram in sight, and a drag along it can go too far", async ({ app, page }) => {
  await app.openPaused("view=lessons&lesson=bottleneck&lesson.density=0.3");
  const chart = page.locator(".lesson-diagram .draggable");
  await expect(chart).toBeInViewport({ ratio: 1 });
  await expect(chart).toContainText("Second road");
  const { x, y, width, height } = await chart.boundingBox();
  await app.drag({ x: x + width / 2, y: y + height / 2 }, { x: x + 0.08 * width, y: y + height / 2 });
  await expect(async () => {
    await app.button("Skip ahead").click();
    await expect(page.locator(".outcome")).toContainText("Too far", { timeout: 200 });
  }).toPass({ timeout: 60_000, intervals: [0] });
});

test("a truck dragged behind the cars gives no verdict on the distance it came from", async ({ app, page }) => {
  await app.openPaused("view=lessons&lesson=plug");
  // Pausing in the same task keeps the first trial at step 0.
  await app.button("About 10 cells.").evaluate(async (option) => {
    option.click();
    await Promise.resolve();
    document.querySelector("button.play").click();
  });
  const { x, y } = await app.frontTruck();
  // The lesson shows 24 cells, whatever its width.
  const cell = (await app.closeUp.boundingBox()).width / 24;
  await app.drag({ x, y }, { x: x - 14 * cell, y });
  await expect(page.getByText("11 cells ahead: trying")).toBeVisible();
  await expect(page.locator(".trials .open")).toHaveCount(0, { timeout: 5000 });
});
