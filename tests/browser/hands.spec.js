import { expect, sceneOf, test } from "./support.js";

const STUCK = sceneOf("p=0&length=60", [
  [0, 30, 3, 1],
  [0, 26, 3, 0],
  [1, 22, 5, 0],
]);

test.beforeEach(async ({ app }) => {
  await app.openPaused("length=60");
  await app.openScene(STUCK);
  await expect(app.output("vehicles")).toHaveText("3");
  await app.button("Dismiss").click();
});

async function truckFront(app) {
  const points = await app.truckPixels(app.closeUp);
  return { x: Math.max(...points.map(({ x }) => x)), y: points[points.length >> 1].y };
}

const CELL = 1332 / 60;

test("a click on a car tells why it does not overtake, and its sub-steps follow", async ({ app, page }) => {
  const { x, y } = await truckFront(app);
  await page.mouse.click(x - 3.8 * CELL, y);
  await expect(page.getByText("because the vehicle behind in the other lane is too close")).toBeVisible();
  await expect(page.locator(".criteria li", { hasText: "Not met" })).toHaveText(/room behind: 3 cells, needs 5/);
  await app.button("Sub-steps").click();
  for (let subStep = 0; subStep < 4; subStep++) await app.button("Next sub-step").click();
  await expect(page.locator(".sub-steps li")).toHaveText([
    /stays on the right/,
    /from 3 to 4/,
    /brakes from 4 to 3/,
    /Dawdle/,
    /moves 3 cells/,
  ]);
  await app.button("Finish the step").click();
  await expect(app.output("step")).toHaveText("1");
});

test("a truck can be dragged, but not into another vehicle", async ({ app, page }) => {
  const { x, y } = await truckFront(app);
  const dragTo = async (toX, toY) => {
    const from = await truckFront(app);
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(toX, toY);
    await page.mouse.up();
    const [road] = (await app.scene()).roads;
    return [road.lane[road.id.indexOf(0)], road.cell[road.id.indexOf(0)]];
  };
  expect(await dragTo(x - 3.8 * CELL, y)).toEqual([0, 30]);
  expect(await dragTo(x + 10.2 * CELL, y - 56)).toEqual([1, 40]);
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
  await expect(page.getByRole("dialog")).toContainText("Brake the selected vehicle");
});

test("the camera zooms, pans and returns to the truck", async ({ app, page }) => {
  const area = async () => (await app.truckPixels(app.closeUp)).length;
  const [before, { x }] = [await area(), await truckFront(app)];
  await page.mouse.move(200, 130);
  await page.mouse.down();
  await page.mouse.move(100, 130);
  await page.mouse.up();
  expect(Math.abs((await truckFront(app)).x - (x - 100))).toBeLessThan(2);
  await app.button("Follow plug").click();
  expect(Math.abs((await truckFront(app)).x - x)).toBeLessThan(2);
  await app.button("Zoom in").click();
  await app.button("Zoom in").click();
  expect(await area()).toBeGreaterThan(1.5 * before);
});

test("seen from a truck its track is upright, and the profile and waits are a click away", async ({ app, page }) => {
  await app.steps(200);
  const columns = async () => new Set((await app.truckPixels(app.ring, [0.3, 0.9])).map(({ x }) => x)).size;
  expect(await columns()).toBeGreaterThan(500);
  await page.getByLabel("Point of view").selectOption("truck");
  expect(await columns()).toBeLessThan(20);
  await page.getByLabel("Shown in the diagram").selectOption("left");
  expect(await columns()).toBe(0);
  await app.button("Truck profile").click();
  await expect(page.getByRole("img", { name: /against Position from the truck/ })).toBeVisible();
  await app.button("Waiting times").click();
  await expect(page.getByRole("img", { name: /against Waiting time.*highest/ })).toBeVisible();
});

test("moving the camera keeps the sub-steps on show, and a step puts them away", async ({ app, page }) => {
  await app.button("Ask a driver").click();
  await app.button("Sub-steps").click();
  await app.button("Next sub-step").click();
  await app.button("Follow plug").click();
  await expect(page.locator(".sub-steps [aria-current]")).toHaveText(/^Accelerate/, { timeout: 5000 });
  await app.button("Step").click();
  await expect(page.locator(".sub-steps")).toHaveCount(0);
});
