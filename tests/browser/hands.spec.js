import { CELL, expect, STUCK, test } from "./support.js";

test.beforeEach(async ({ app }) => {
  await app.watchLettering();
  await app.openPaused("length=60");
  await app.openScene(STUCK);
  await expect(app.output("vehicles")).toHaveText("3");
  await app.button("Dismiss").click();
});

test("a car answers three questions, with its gap drawn, and shows a step in slow motion", async ({ app, page }) => {
  const { x, y } = await app.frontTruck();
  await page.mouse.click(x - 4 * CELL, y);
  await expect(page.getByText("I want to move to the left, but I cannot.")).toBeVisible();
  await expect(page.locator(".answers li")).toHaveText([
    /Do I want to change\? Yes\. With only 23\sm free ahead/,
    /Is it better there\? Yes\./,
    /Is it safe\? No\. .* I need 38\sm free behind me there, and have 23\sm/,
  ]);
  expect(await app.lettering()).toContain("needs 38 m free behind, has 23 m");
  await page.getByText("Exact working").click();
  await expect(page.locator(".criteria li", { hasText: "Not met" })).toHaveText(/gap behind .* ≥ 5\? It is 3\./);
  await app.button("Slow motion").click();
  for (let part = 0; part < 4; part++) await app.button("Next").click();
  await expect(page.locator(".sub-steps li")).toHaveText([
    /stays in its lane/,
    /from 81\skm\/h to 108/,
    /brakes from 108\skm\/h to 81/,
    /Chance leaves it at 81/,
    /moves 23\sm/,
  ]);
  await app.button("Finish the second").click();
  await expect(app.output("step")).toHaveText("1");
});

test("the button picks the driver who is stuck, and vehicles keep their size", async ({ app, page }) => {
  const before = (await app.truckPixels(app.closeUp)).length;
  await app.button("Ask a driver").click();
  await expect(page.getByText("I want to move to the left, but I cannot.")).toBeVisible();
  expect((await app.truckPixels(app.closeUp)).length / before).toBeCloseTo(1, 0.7);
});

test("a driven car brakes while the key is held, steers, and has its laps timed", async ({ app, page }) => {
  await app.button("Ask a driver").click();
  await app.button("Drive").click();
  await page.keyboard.down("ArrowDown");
  await expect(page.locator(".windscreen canvas")).toHaveAccessibleName(/^The view from a car at 0/);
  await page.keyboard.up("ArrowDown");
  await app.button("Pause").click();
  // A step without the fast car alongside is one of any two.
  for (let attempt = 0; attempt < 2; attempt++) {
    await app.button("Left").dispatchEvent("click");
    await app.steps(1);
  }
  await expect(app.button("Left")).toHaveAttribute("aria-disabled", "true");
  await app.steps(60);
  await expect(page.locator(".wheel :is(.best-lap, .free-lap) dd")).toHaveText(["12 s", "12 s"]);
});

test("a vehicle that is let go in another view does not freeze the road", async ({ app, page }) => {
  await page.getByRole("link", { name: "Lessons" }).click();
  await page.getByRole("link", { name: "Explore" }).click();
  const { x, y } = await app.frontTruck();
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.goBack();
  await page.locator(".lesson").waitFor();
  await page.mouse.up();
  await page.goForward();
  await app.button("Play").click();
  await expect.poll(() => app.number("step")).toBeGreaterThan(2);
});

test("a truck can be dragged, but not into another vehicle", async ({ app, page }) => {
  const dragBy = async (cells, up) => {
    const { x, y } = await app.frontTruck();
    await app.drag({ x, y }, { x: x + cells * CELL, y: y - up });
    const [road] = (await app.scene()).roads;
    return [road.lane[road.id.indexOf(0)], road.cell[road.id.indexOf(0)]];
  };
  expect(await dragBy(-4, 0)).toEqual([0, 27]);
  expect(await dragBy(8, 60)).toEqual([1, 35]);
  await app.button("Share").click();
  await expect(page.getByText("A link cannot carry hand edits")).toBeVisible();
});

test("the keyboard selects, moves, brakes, converts, removes and adds", async ({ app, page }) => {
  const press = async (...keys) => {
    await page.locator(".close-up").focus();
    for (const key of keys) await page.keyboard.press(key);
    const { id, lane, cell, speed, truck } = (await app.scene()).roads[0];
    return Object.fromEntries(id.map((id, index) => [id, [lane[index], cell[index], speed[index], truck[index]]]));
  };
  expect((await press("Enter", "ArrowLeft", "ArrowRight", "Shift+ArrowRight", "Shift+ArrowUp", "b", "t"))[1]).toEqual([
    1, 27, 0, 1,
  ]);
  expect(Object.keys(await press("Delete"))).toEqual(["0", "2"]);
  expect(Object.keys(await press("a"))).toEqual(["0", "1", "2"]);
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("Stop the selected vehicle");
});

test("the camera zooms, pans and returns to the truck", async ({ app, page }) => {
  const area = async () => (await app.truckPixels(app.closeUp)).length;
  const [before, { x }] = [await area(), await app.frontTruck()];
  await page.mouse.move(200, 130);
  await page.mouse.down();
  await page.mouse.move(100, 130);
  await page.mouse.up();
  expect(Math.abs((await app.frontTruck()).x - (x - 100))).toBeLessThan(2);
  await app.button("Back to the trucks").click();
  expect(Math.abs((await app.frontTruck()).x - x)).toBeLessThan(2);
  await app.more("Pictures");
  await app.button("Zoom out").click();
  expect(await area()).toBeLessThan(0.7 * before);
});

test("seen from a truck its track is upright, and the profile and waits are a click away", async ({ app, page }) => {
  await app.steps(200);
  const columns = async () => new Set((await app.truckPixels(app.spaceTime)).map(({ x }) => x)).size;
  expect(await columns()).toBeGreaterThan(300);
  await app.more("Pictures");
  await page.getByLabel("Past seen from").selectOption("truck");
  expect(await columns()).toBeLessThan(20);
  await page.getByLabel("Lanes in the past").selectOption("left");
  expect(await columns()).toBe(0);
  await page.getByLabel("Chart", { exact: true }).selectOption("profile");
  await expect(page.getByRole("img", { name: /against distance from the truck/ })).toBeVisible();
  await page.getByLabel("Chart", { exact: true }).selectOption("waits");
  await expect(page.getByRole("img", { name: /against waiting time.*highest/ })).toBeVisible();
});

test("moving the camera keeps the sub-steps on show, and a step puts them away", async ({ app, page }) => {
  await app.button("Ask a driver").click();
  await app.button("Slow motion").click();
  await app.button("Next").click();
  await app.ring.click({ position: { x: 30, y: 170 } });
  await expect(page.locator(".sub-steps [aria-current]")).toHaveText(/^Speed up/, { timeout: 5000 });
  await app.button("Step").click();
  await expect(page.locator(".sub-steps")).toHaveCount(0);
});
