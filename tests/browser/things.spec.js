// Changing the road: the ban, the lanes, and things, by mouse, touch and keyboard.
import { CELL, expect, sceneOf, Simulation, SMALL, test } from "./support.js";

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** The page's link has the key as LEAD:FROM-TO. */
async function stretchOf(app, key) {
  await app.page.keyboard.press("Shift");
  return app.link()[key].split(/[:-]/).map(Number);
}

test("the ban and the lanes act on the road, and the flow is the engine's", async ({ app, page }) => {
  await app.openPaused(SMALL);
  await app.button("Change the road").click();
  await page.getByLabel("Lanes", { exact: true }).selectOption("3");
  await page.getByLabel("Truck ban").check();
  // The same vehicles spread over the new lanes.
  await expect(app.output("vehicles")).toHaveText("60");
  await app.steps(96);
  const simulation = new Simulation(`${SMALL.replace("density=0.1", "vehicles=60")}&lanes=3&truck_ban=1`);
  simulation.step(48);
  simulation.step(48);
  await expect(app.output("flow")).toHaveText(simulation.flow().toFixed(3));
  await expect.poll(app.link).toMatchObject({ v: "2", lanes: "3", truck_ban: "1" });
});

test("road works are dragged on, moved, stretched and removed, and no vehicle is lost", async ({ app, page }) => {
  await app.openPaused(SMALL.replace("density=0.1", "density=0.5"));
  await app.steps(10);
  await app.button("Change the road").click();
  const { x, y } = await middleOf(app.closeUp);
  const [upper, lower] = [y - 25, y + 35];
  await app.drag(await middleOf(app.button("Road works")), { x: x - 8 * CELL, y: upper });
  const [lane, from, to] = await stretchOf(app, "closure");
  const on = (cells) => (from + cells + 300) % 300;
  expect([lane, to]).toEqual([1, on(11)]);
  await app.drag({ x: x - 3 * CELL, y: upper }, { x: x + CELL, y: lower });
  expect(await stretchOf(app, "closure")).toEqual([0, on(4), on(15)]);
  await app.drag({ x: x + 7 * CELL, y: lower }, { x: x + 12 * CELL, y: lower });
  expect(await stretchOf(app, "closure")).toEqual([0, on(4), on(20)]);
  const [road] = (await app.scene()).roads;
  const isShutIn = (cell, index) => road.lane[index] === 0 && (cell - on(4) + 300) % 300 <= 16;
  expect([road.step, road.id.length, road.cell.filter(isShutIn)]).toEqual([10, 300, []]);
  await page.getByLabel("Things on the road").selectOption({ index: 1 });
  await app.button("Remove").click();
  await expect.poll(app.link).not.toHaveProperty("closure");
  await expect(app.output("vehicles")).toHaveText("300");
});

test("a thing can be dropped on the ring, and dragged round it", async ({ app }) => {
  await app.openPaused(SMALL);
  await app.button("Change the road").click();
  const [{ x, y }, { width, height }] = [await middleOf(app.ring), await app.ring.boundingBox()];
  const radius = Math.min(width, height) / 2 - 20;
  await app.drag(await middleOf(app.button("Light")), { x, y: y + radius });
  await expect.poll(app.link).toMatchObject({ light: "30/30:150" });
  await app.drag({ x, y: y + radius }, { x: x - radius, y });
  await expect.poll(app.link).toMatchObject({ light: "30/30:225" });
});

test("the keyboard adds, moves, stretches, sets and removes a thing", async ({ app, page }) => {
  await app.openPaused(SMALL);
  await app.button("Change the road").press("Enter");
  await app.button("Limit").press("Enter");
  const [speed, from, to] = await stretchOf(app, "limit");
  for (const name of ["Place", "Length", "Speed limit"]) await app.slider(name).press("ArrowRight");
  expect(await stretchOf(app, "limit")).toEqual([speed + 1, (from + 1) % 300, (to + 2) % 300]);
  await page.keyboard.press("Delete");
  await expect.poll(app.link).not.toHaveProperty("limit");
});

test("things are in all three pictures, and a rewind takes them away", async ({ app, page }) => {
  const hasRed = (canvas) =>
    new Uint32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer).includes(
      0xff3a1ad1,
    );
  const reds = () => Promise.all([app.closeUp, app.ring, app.spaceTime].map((canvas) => canvas.evaluate(hasRed)));
  await app.openPaused(SMALL);
  await app.steps(20);
  await app.button("Change the road").click();
  await app.button("Hill").click();
  await app.button("Done").click();
  await app.steps(20);
  await expect.poll(reds).toEqual([true, true, true]);
  await page.getByRole("slider", { name: "Timeline" }).fill("10");
  await expect.poll(reds).toEqual([false, false, false]);
  await expect.poll(app.link).not.toHaveProperty("hill");
});

test("a detector shows its minutes by lane, puts them on the diagram, and exports them", async ({ app, page }) => {
  await app.openPaused("lanes=1&length=100&density=0.1&p=0&start=uniform&detector=50");
  await page.getByRole("img", { name: /highest/ }).waitFor();
  await app.steps(185);
  await app.button("Change the road").click();
  await page.getByLabel("Things on the road").selectOption({ index: 1 });
  await expect(page.locator(".thing-card .legend")).toHaveText("only lane: 30 cars, 0 trucks");
  await expect(page.getByRole("img", { name: /^Their speed/ })).toHaveAccessibleName(/last minute: 135\./);
  const [crosses, dot] = await Promise.all([".minutes", ".live path"].map((part) => middleOf(page.locator(part))));
  expect(Math.hypot(crosses.x - dot.x, crosses.y - dot.y)).toBeLessThan(1);
  expect((await page.locator(".minutes").getAttribute("d")).match(/M/g)).toHaveLength(3);
  const rows = await app.csv("Detector minutes");
  expect(rows.map((row) => [row.end_step, row.cars_counted])).toEqual([
    [60, 30],
    [120, 30],
    [180, 30],
  ]);
});

test("a queue at road works or a breakdown is put down to them, and drivers say so", async ({ app, page }) => {
  await app.openPaused("density=0.2&p=0.25&trucks=0.05&length=400&closure=1:200-240");
  await app.steps(400);
  await expect(app.sentence).toContainText("The road works are a bottleneck");
  await app.openScene(
    sceneOf("p=0&length=60&closure=1:30-40", [
      [1, 29, 0, 0],
      [0, 27, 2, 0],
    ]).replace('"version":1', '"version":2'),
  );
  await app.button("Ask a driver").click();
  await expect(page.locator(".answers li").first()).toContainText("My lane is closed ahead.");

  await app.open("lanes=1&density=0.1&p=0&length=200");
  await app.steps(50);
  await app.button("Ask a driver").click();
  await app.button("Break down").click();
  await app.steps(60);
  await expect(app.sentence).toContainText("A vehicle has broken down, with 19 vehicles queuing");
  await app.button("Release").click();
  await app.steps(100);
  await expect(page.locator(".hub b")).toHaveText("135 km/h");
});

const REFUSALS = {
  "limit=2:280-320": "would not lie on the road, which is 2.25 km long",
  "closure=2:10-20": "would close lane 3 from the right, but the road would have only 2",
  "closure=0:0-299,1:0-249": "60 vehicles do not fit into the 50 places",
  [`detector=${Array.from({ length: 33 }, (_, cell) => cell)}`]: "33 things on the road, and the limit is 32",
  "light=30:100": 'Traffic light cannot be "30:100", as the link has it: it must be GREEN/RED:CELL',
};

test("what cannot be built is refused with its cause, and the road runs on", async ({ app }) => {
  await app.open(SMALL);
  for (const [things, message] of Object.entries(REFUSALS)) {
    await app.open(`${SMALL}&${things}`);
    await expect(app.alert).toContainText(message);
  }
  const step = await app.number("step");
  await expect.poll(() => app.number("step")).toBeGreaterThan(step);
  await expect(app.output("vehicles")).toHaveText("60");
});

test("road works that leave no room for cars added by hand are refused, and the link stays true", async ({ app }) => {
  await app.openPaused("length=60");
  const full = Array.from({ length: 20 }, (_, cell) => [0, cell, 0, 0]);
  await app.openScene(sceneOf("lanes=1&length=20&density=0.1", full));
  await app.button("Dismiss").click();
  await app.button("Change the road").click();
  await app.button("Road works").click();
  await expect(app.alert).toContainText("20 vehicles do not fit into the 16 places");
  await expect.poll(app.link).not.toHaveProperty("closure");
  await app.slider("Braking probability").fill("0.5");
  await expect(app.alert).toHaveCount(0);
});

test("Compare races a ban against none, and three lanes against two", async ({ app, page }) => {
  await app.openPaused("density=0.1&p=0.25&trucks=0.1&length=300&view=compare&compare=symmetric,symmetric");
  await app.button("Own settings").last().click();
  await page.getByLabel("Truck ban").check();
  await app.refine();
  await expect(app.sentence).toHaveText(/B \(pass on either side, truck ban on\) carries \d+\s% more/);
  await app.type("Lanes", "3");
  await expect(app.output("vehicles")).toHaveText(["60", "90"]);
  await app.openPaused("trucks=0.1&length=100&view=compare&compare=symmetric,symmetric&road1.truck_ban=1");
  await expect(page.getByRole("img", { name: /A \(pass on either side, truck ban on\)/ })).toBeVisible();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a finger drags road works onto the road, and then to the other lane", async ({ app, page }) => {
    await app.openPaused(SMALL);
    await app.button("Change the road").tap();
    const tools = await page.context().newCDPSession(page);
    const swipe = async (from, to) => {
      const at = (share) => [{ x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) }];
      await tools.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
      for (const share of [0.25, 0.5, 0.75, 1])
        await tools.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(share) });
      await tools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    const { y } = await middleOf(app.closeUp);
    await swipe(await middleOf(app.button("Road works")), { x: 100, y: y - 15 });
    const [lane, ...cells] = await stretchOf(app, "closure");
    await swipe({ x: 180, y: y - 15 }, { x: 180, y: y + 30 });
    expect([lane, await stretchOf(app, "closure")]).toEqual([1, [0, ...cells]]);
  });
});
