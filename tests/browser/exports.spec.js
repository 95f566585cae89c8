import { expect, look, Simulation, SMALL, test } from "./support.js";

const KEYS = [
  "rules",
  "density",
  "p",
  "trucks",
  "length",
  "lanes",
  "vmax",
  "truck_vmax",
  "single_truck",
  "p0",
  "start",
];

/** The flow that a row's own columns lead to. */
function flowOf(row) {
  const flows = Array.from({ length: row.repeats }, (_, repeat) => {
    const simulation = new Simulation(`${KEYS.map((key) => `${key}=${row[key]}`).join("&")}&seed=${row.seed + repeat}`);
    simulation.step(row.warmup);
    simulation.step(row.steps);
    return simulation.flow();
  });
  return flows.reduce((sum, flow) => sum + flow) / flows.length;
}

test("the diagram's CSV can be recomputed from its own columns, and its pictures stand alone", async ({
  app,
  page,
}) => {
  await app.openPaused("density=0.1&p=0.3&trucks=0.1&length=60&seed=4");
  await expect(page.getByRole("img", { name: /10\s% trucks: highest/ })).toBeVisible();
  await app.finished();
  const rows = await app.csv("Flow diagram");
  expect(new Set(rows.map((row) => row.series))).toEqual(
    new Set(["10 % trucks", "if there were no trucks", "if all were trucks"]),
  );
  for (const row of rows.filter(({ x }) => x === 0.1 || x === 0.3)) {
    expect(row).toMatchObject({ y_name: "flow", y_unit: "vehicles per step per lane", seed: 4, density: row.x });
    expect(row.y).toBeCloseTo(flowOf(row), 8);
  }
  const svg = await app.download("Flow diagram as SVG");
  for (const words of [
    "if there were no trucks",
    "lost to trucks",
    "Density",
    "vehicles per hour and lane",
    "Random seed: 4",
  ])
    expect(svg.toString()).toContain(words);
  const [vector, raster] = [
    await look(page, svg, "image/svg+xml"),
    await look(page, await app.download("Flow diagram as PNG"), "image/png"),
  ];
  expect([vector.width, raster.width, raster.height]).toEqual([1280, 1920, 1080]);
  expect(Math.min(vector.orange, raster.orange)).toBeGreaterThan(500);
});

test("trajectories, readouts and the road's picture are those of the running road", async ({ app, page }) => {
  await app.openPaused(SMALL);
  await app.steps(40);
  const [rows, simulation] = [await app.csv("Trajectories"), new Simulation(SMALL)];
  expect(rows).toHaveLength(41 * 60);
  const at = (step) => rows.filter((row) => row.step === step).sort((a, b) => a.vehicle - b.vehicle);
  for (let step = 1; step <= 40; step++) {
    simulation.step(1);
    expect(at(step).reduce((sum, row) => sum + row.speed_cells_per_step, 0) / 600).toBe(simulation.flow());
    expect(at(step).map((row) => (row.position_cells - row.speed_cells_per_step + 300) % 300)).toEqual(
      at(step - 1).map((row) => row.position_cells),
    );
  }
  const flow = (await app.csv("Readouts")).find((row) => row.quantity === "flow");
  expect(flow.value.toFixed(3)).toBe(await app.output("flow").textContent());
  const picture = await look(page, await app.download("Pictures of the road as PNG"), "image/png");
  expect(picture.height).toBeGreaterThan(500);
  expect(picture.orange).toBeGreaterThan(1000);
});

test("the comparison's CSV holds the table", async ({ app, page }) => {
  await app.openPaused("trucks=0.1&length=60&view=compare");
  await app.refine();
  await expect(page.getByRole("cell").first()).toContainText("±");
  await app.finished();
  const rows = await app.csv("Comparison table");
  const first = (name) => rows.find((row) => row.y_name === name);
  const flow = flowOf(first("flow"));
  await expect(page.getByRole("cell").first()).toContainText(Math.round(3600 * flow).toLocaleString("en"));
  expect(first("flow_lost").y).toBeCloseTo(1 - flow / flowOf({ ...first("flow"), trucks: 0 }), 8);
  await expect(page.getByRole("cell").nth(2)).toContainText((100 * first("speed_loss").y).toFixed(1));
});
