import { expect, SMALL, test } from "./support.js";

test("it opens on symmetric against anticipation, and the difference is plain", async ({ app, page }) => {
  await app.openPaused("view=compare");
  const { roads } = await app.scene();
  expect(roads[0]).toEqual(roads[1]);
  await app.steps(160);
  await expect(app.output("step")).toHaveText(["160", "160"]);
  const [symmetric, anticipation] = (await app.output("flow").allTextContents()).map(Number);
  expect(anticipation).toBeGreaterThan(1.2 * symmetric);
  const closeUps = page.locator(".close-up canvas");
  await expect(closeUps.first()).toHaveAccessibleName(/1 plug\./);
  await expect(closeUps.last()).toHaveAccessibleName(/0 plugs\./);
  await app.refine();
  await expect(app.sentence).toHaveText(/B \(look ahead\) carries [\d.]+\s% more traffic per lane than A \(pass on/);
  await expect(page.getByRole("cell").first()).toHaveText(/^1,\d{3}± \d+$/);
});

test("sliders drive all roads, overrides one, and the link restores it all", async ({ app, page }) => {
  await app.openPaused(`${SMALL}&view=compare`);
  await app.steps(10);
  await app.slider("Density").fill("0.2");
  await expect(app.output("vehicles")).toHaveText(["120", "120"]);
  await expect(app.output("step")).toHaveText(["10", "10"]);
  await app.button("Add a road").click();
  await app.button("Add a road").click();
  await expect(app.button("Add a road")).toBeDisabled();
  await page.getByLabel("Rule set of road D").selectOption("rickert");
  await app.button("Own settings").nth(3).click();
  await app.type("Lanes", "1");
  await page.keyboard.press("Escape");
  await app.button("Remove road A").click();
  await page.reload();
  await expect(app.output("vehicles")).toHaveText(["120", "120", "60"]);
  await expect.poll(app.link).toMatchObject({ compare: "anticipation,asymmetric,rickert", "road3.lanes": "1" });
  await page.getByRole("button", { name: /^Lanes 1/ }).click();
  await expect(app.output("vehicles")).toHaveText(["120", "120", "120"]);
});

test("it says when a difference is within the noise", async ({ app, page }) => {
  await app.openPaused("length=100&trucks=0.1&view=compare&compare=symmetric,symmetric&road2.seed=50");
  await app.finished();
  await expect(page.getByText("the difference is within the noise")).toBeVisible();
});

test("the verdict says so where the road that carries most also loses most to trucks", async ({ app }) => {
  await app.openPaused("density=0.4&p=0.15&trucks=0.1&length=200&view=compare&compare=symmetric,sequential");
  await expect(app.sentence).toHaveText(/^Still measuring .* So far B \(follow closely\) carries/);
  await app.refine();
  await expect(app.sentence).toHaveText(/B \(follow closely\) carries .* But B also loses most to trucks/);
});

test("the race shows how far the same car has driven on each road, and begins again with a change", async ({
  app,
  page,
}) => {
  await app.prefer({ "unit-system": "model" });
  await app.openPaused(`${SMALL}&view=compare`);
  await app.steps(60);
  const rows = await app.csv("Trajectories");
  const cars = new Set(rows.filter((row) => row.kind === "car").map((row) => row.vehicle));
  const driven = (car, road) =>
    rows
      .filter((row) => row.road === road && row.vehicle === car)
      .reduce((sum, row) => sum + row.speed_cells_per_step, 0);
  const distances = async () => (await page.locator(".race .amount").allTextContents()).map((text) => parseInt(text));
  expect([...cars].map((car) => [driven(car, "A"), driven(car, "B")])).toContainEqual(await distances());
  await expect(page.locator(".strip canvas")).toHaveCount(2);
  await app.slider("Braking probability").fill("0.3");
  await expect.poll(distances).toEqual([0, 0]);
});

test("one road can be opened, and its race then has an end and a next start", async ({ app, page }) => {
  await app.openPaused("view=compare&length=50&density=0.05&p=0&start=uniform");
  await app.button("Own settings").last().click();
  await page.getByLabel("Road type").selectOption("open");
  await page.keyboard.press("Escape");
  const amounts = page.locator(".race .amount");
  await app.steps(45);
  await expect(amounts).toHaveText([/^10\ss$/, /^1\d\ss$/]);
  await app.steps(12);
  await expect(amounts.first()).toHaveText(/^\d+\sm$/);
  await page.getByRole("button", { name: /^Open, / }).click();
  await expect(page.locator(".chip")).toHaveCount(0);
  await expect(page.getByText("the loop laid straight")).toBeVisible();
});

test("it says so when a curve falls only beyond the chart", async ({ app, page }) => {
  await app.openPaused("length=100&p=0.15&view=compare&compare=symmetric,sequential");
  await expect(page.getByText("Pale curves: still being measured.")).toBeVisible();
  await app.finished();
  await expect(page.getByText("On a fuller road, B would fall too.")).toBeVisible();
});

test("the table counts cars held by trucks only where trucks, and not the crowd, can hold them", async ({
  app,
  page,
}) => {
  await app.openPaused("length=200&p=0.15&trucks=0.1&density=0.1&view=compare");
  const held = page.getByRole("columnheader", { name: /held by trucks/ });
  await expect(held).toBeVisible();
  await app.slider("Density").fill("0.225");
  await app.finished();
  await expect(held).toHaveCount(0);
  await expect(page.getByRole("columnheader", { name: /lost to trucks/ })).toBeVisible();
});
