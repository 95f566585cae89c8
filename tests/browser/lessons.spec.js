import { readFileSync } from "node:fs";
import { initSync, Stage } from "../../www/engine/pkg/twolane.js";
import { LESSONS } from "../../www/views/lessons/course.ts";
import { expect, fromRoot, test } from "./support.js";

const SEEDS = process.env.LONG ? 100 : 20;

initSync({ module: readFileSync(fromRoot("www/engine/pkg/twolane_bg.wasm")) });

function measured(lesson, road, seed) {
  const stage = new Stage(
    String(new URLSearchParams({ ...Object.fromEntries(new URLSearchParams(lesson.scenario)), ...road.changes, seed })),
  );
  stage.advance(lesson.steps);
  const [{ means }] = JSON.parse(stage.readout());
  stage.free();
  return Object.fromEntries(means);
}

const conclusion = (lesson, seed) => lesson.conclude(...lesson.roads.map((road) => measured(lesson, road, seed)));

for (const lesson of LESSONS.filter(({ steps }) => steps)) {
  test(`"${lesson.title}" runs to its end with the engine's numbers`, async ({ app, page }) => {
    await app.open(`view=lessons&lesson=${lesson.name}&seed=3`);
    await expect(page.getByRole("slider")).toHaveCount(0);
    for (const name of ["step", "vehicles", "flow"]) await expect(app.output(name)).toHaveCount(lesson.roads.length);
    await app.button(lesson.options[lesson.usualAnswer]).click();
    await expect.poll(() => app.number("step")).toBeGreaterThan(1);
    await app.button("Skip to the result").click();
    await expect(page.getByRole("heading", { name: /^You were right/ })).toBeFocused();
    await expect(page.locator(".finding")).toHaveText(conclusion(lesson, 3).finding);
    await expect(page.getByRole("slider")).toHaveCount(lesson.controls.length);
    await page.getByRole("slider").first().fill("0.2");
    await page.getByRole("link", { name: /Next lesson|On to Compare/ }).click();
    await expect(page.getByRole("heading", { name: lesson.title })).toHaveCount(0);
  });

  test(`"${lesson.title}" holds on nearly all seeds`, () => {
    const answers = Array.from({ length: SEEDS }, (_, seed) => conclusion(lesson, seed + 1).answer);
    const agreeing = answers.filter((answer) => answer === lesson.usualAnswer).length;
    console.log(`${lesson.name}: ${agreeing} of ${SEEDS} seeds`);
    expect(agreeing).toBeGreaterThanOrEqual(0.95 * SEEDS);
  });
}

test("a lesson reaches its end unaided, and corrects a wrong prediction", async ({ app, page }) => {
  await app.open("view=lessons&lesson=2");
  await app.button("Nearly as fast as ever.").click();
  await expect(page.getByRole("heading", { name: /^Not quite.*As slow as the truck/ })).toBeVisible({
    timeout: 120_000,
  });
  await expect(page.locator(".finding")).toHaveText(conclusion(LESSONS[1], 1).finding);
});

test("the plug lesson finds that nine cells close the road and ten open it", async ({ app, page }) => {
  await app.open("view=lessons&lesson=plug");
  await app.button("8 cells or more.").click();
  await expect(page.getByText("3 cells apart: closed")).toBeVisible();
  const points = await app.truckPixels(app.closeUp);
  const { x, y } = points.reduce((front, point) => (point.x > front.x ? point : front));
  await page.mouse.move(x, y + 5);
  await page.mouse.down();
  await page.mouse.move(x + 6.2 * 18, y + 5, { steps: 6 });
  await page.mouse.up();
  await expect(page.getByText("9 cells apart: closed")).toBeVisible();
  await app.button("Farther apart").click();
  await expect(page.locator(".finding")).toContainText("At 9 cells no car got through. At 10 cells the plug opened.");
});

test("a truck dragged behind the cars gives no verdict on the distance it came from", async ({ app, page }) => {
  await app.openPaused("view=lessons&lesson=plug");
  // Pausing in the same task keeps the first trial at step 0.
  await app.button("8 cells or more.").evaluate(async (option) => {
    option.click();
    await Promise.resolve();
    document.querySelector("button.play").click();
  });
  const { x, y } = (await app.truckPixels(app.closeUp)).reduce((front, point) => (point.x > front.x ? point : front));
  await page.mouse.move(x, y + 5);
  await page.mouse.down();
  await page.mouse.move(x - 14 * 18, y + 5, { steps: 6 });
  await page.mouse.up();
  await expect(page.getByText("11 cells apart: trying")).toBeVisible();
  await expect(page.locator(".trials .open")).toHaveCount(0, { timeout: 5000 });
});
