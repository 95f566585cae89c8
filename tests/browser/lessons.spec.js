import { CELL, expect, test } from "./support.js";
import { EngineRoad } from "./pageEngine.js";

const { LESSONS } = await import("../../www/views/lessons/course.ts");
const { measuredOf, scenariosOf } = await import("../../www/views/lessons/scenarios.ts");
const { t } = await import("../../www/text/index.ts");

const SEEDS = process.env.LONG ? 100 : 2;

function conclusion(lesson, seed) {
  const readouts = scenariosOf(lesson, { seed: String(seed) }).map((scenario) => {
    const road = new EngineRoad(scenario);
    road.advance(lesson.steps);
    const readout = road.readout();
    road.free();
    return readout;
  });
  return lesson.conclude(...measuredOf(readouts));
}

/** A value of each lesson's first slider that fails its task, and one that does it. */
const TRIES = {
  "phantom-jam": ["0.2", "0.05"],
  platoon: ["0.08", "0.4"],
  "five-percent": ["0", "0.02"],
  "one-truck": ["0.11", "0.02"],
  "keep-right": ["0.105", "0.4"],
  anticipation: ["0.01", "0.5"],
  ban: ["0.2", "0.1"],
  "third-lane": ["0.15", "0.06"],
  bottleneck: ["0.2", "0.03"],
};

for (const lesson of LESSONS.filter(({ steps }) => steps)) {
  const { title, options } = t.lessons.each[lesson.name];
  test(`"${title}" ends with the engine's numbers, is ticked, and notices when its task is done`, async ({
    app,
    page,
  }) => {
    await app.open(`view=lessons&lesson=${lesson.name}&seed=3`);
    await expect(page.getByRole("slider")).toHaveCount(0);
    for (const name of ["step", "vehicles", "flow"]) await expect(app.output(name)).toHaveCount(lesson.roads.length);
    await app.button(options[lesson.usualAnswer]).click();
    await expect.poll(() => app.number("step")).toBeGreaterThan(1);
    await app.button("Skip to the result").click();
    await expect(page.getByRole("heading", { name: /^You were right/ })).toBeFocused();
    await expect(page.locator(".finding")).toHaveText(conclusion(lesson, 3).finding);
    await expect(page.getByRole("slider")).toHaveCount(lesson.controls.length);
    await expect(page.locator(".contents > :has(.done)")).toHaveText(`${title}, finished`);
    await app.button("Pause").click();
    for (const [index, value] of TRIES[lesson.name].entries()) {
      await page.getByRole("slider").first().fill(value);
      await expect(page.locator(".outcome")).toContainText("still settling");
      await expect(async () => {
        await app.button("Skip ahead").click();
        await expect(page.locator(".outcome")).toContainText(index ? "You did it" : "Not yet", { timeout: 200 });
      }).toPass({ timeout: 60_000, intervals: [0] });
    }
    await page.getByRole("link", { name: /Next lesson|On to Compare/ }).click();
    await expect(page.getByRole("heading", { name: title })).toHaveCount(0);
  });

  test(`"${title}" holds on nearly all seeds`, () => {
    const answers = Array.from({ length: SEEDS }, (_, seed) => conclusion(lesson, seed + 1).answer);
    const agreeing = answers.filter((answer) => answer === lesson.usualAnswer).length;
    console.log(`${lesson.name}: ${agreeing} of ${SEEDS} seeds`);
    expect(agreeing).toBeGreaterThanOrEqual(0.95 * SEEDS);
  });
}

test("a lesson reaches its end unaided, and corrects a wrong prediction", async ({ app, page }) => {
  await app.hurry();
  await app.open("view=lessons&lesson=2&seed=1");
  await app.button("Nearly as fast as ever.").click();
  await expect(page.getByRole("heading", { name: /^Not quite.*As slow as the truck/ })).toBeVisible({
    timeout: 120_000,
  });
  await expect(page.locator(".finding")).toHaveText(conclusion(LESSONS[1], 1).finding);
});

test("the plug lesson finds that nine cells close the road and ten open it", async ({ app, page }) => {
  await app.hurry();
  await app.open("view=lessons&lesson=plug");
  await app.button("8 cells or more.").click();
  await expect(page.getByText("3 cells apart: closed")).toBeVisible();
  const { x, y } = await app.frontTruck();
  await app.drag({ x, y }, { x: x + 4 * CELL, y });
  await expect(page.getByText("7 cells apart: closed")).toBeVisible();
  await app.button("9 untried").click();
  await expect(page.getByText("9 cells apart: closed")).toBeVisible();
  await app.button("Farther apart").click();
  await expect(page.locator(".finding")).toContainText(
    "At 9 cells no car got through. At 10 cells, or 75 m, the road opened.",
  );
});

test("a truck dragged behind the cars gives no verdict on the distance it came from", async ({ app, page }) => {
  await app.openPaused("view=lessons&lesson=plug");
  // Pausing in the same task keeps the first trial at step 0.
  await app.button("8 cells or more.").evaluate(async (option) => {
    option.click();
    await Promise.resolve();
    document.querySelector("button.play").click();
  });
  const { x, y } = await app.frontTruck();
  await app.drag({ x, y }, { x: x - 14 * CELL, y });
  await expect(page.getByText("11 cells apart: trying")).toBeVisible();
  await expect(page.locator(".trials .open")).toHaveCount(0, { timeout: 5000 });
});
