// The open road and the group in Explore, from the switch to a saved scene.
import { expect, SMALL, test } from "./support.js";

test("a running loop opens, takes a metered ramp and a group, and is saved and closed again", async ({ app, page }) => {
  await app.hurry();
  await app.open(SMALL);
  await expect.poll(() => app.number("step")).toBeGreaterThan(30);
  await app.button("Change the road").click();
  await app.button("On-ramp").click();
  await expect(app.alert).toContainText("open road");
  const before = await app.number("step");

  await page.getByLabel("Road type").selectOption("open");
  await expect(page.locator(".hub")).toContainText(/2\.3\skm.*\d:\d\d.*\d:\d\d of that lost to trucks/);
  expect(await app.number("step")).toBeGreaterThanOrEqual(before);
  await expect(app.slider("Density")).toHaveCount(0);
  await app.slider("Arrivals").fill("0.2");
  await page.getByLabel("Drivers", { exact: true }).selectOption("weavers");
  await expect(page.locator(".road-card")).toContainText("never look behind");
  await expect(page.locator(".group-speeds")).toContainText(/weavers.*\d+\skm\/h.*other cars.*\d+\skm\/h/);

  await app.button("On-ramp").click();
  await app.slider("Meter").fill("20");
  await expect(page.locator(".ramp-line")).toHaveText(/At the ramp: \d+:\d\d in line, growing/);
  await expect(page.locator(".dot-note")).toContainText(/before:.*after:.*the on-ramp/);
  await app.button("Done").click();
  await app.button("Pause").click();
  expect(app.link()).toMatchObject({ v: "3", inflow: "0.2", meter: "20", group: "0.3" });

  const scene = await app.scene();
  const vehicles = await app.number("vehicles");
  await app.button("Change the road").click();
  await page.getByLabel("Road type").selectOption("loop");
  await expect(app.slider("Density")).toBeVisible();
  await expect.poll(() => app.link().ramp).toBeUndefined();
  await app.openScene(JSON.stringify(scene));
  await expect(app.slider("Arrivals")).toHaveValue("0.2");
  expect(await app.number("vehicles")).toBe(vehicles);
  expect((await app.scene()).roads[0].cell).toEqual(scene.roads[0].cell);
});

test("a driver on a ramp says why it waits, is steered onto the road, and hands the wheel on", async ({
  app,
  page,
}) => {
  await app.hurry();
  await app.open("inflow=0.2&p=0&lanes=1&length=60&seed=3&ramp=1:30-45&meter=1000&step=1&select=0&paused=1");
  const card = page.getByRole("region", { name: "Selected vehicle" });
  await expect(card).toContainText(/I am about to join the road.*The ramp ends/);
  await app.button("Drive").click();
  await expect(card).toContainText("Steer left to join the road");
  await expect(async () => {
    await page.keyboard.press("ArrowLeft");
    await expect(card).not.toContainText("Steer left", { timeout: 300 });
  }).toPass();
  await expect(card.locator(".last-lap b")).toHaveText(/\d+/);
  await expect(card).toContainText("You are driving");
});
