// What Explore says of an open road and a group: the switch, the trip, the lines, the dots and the wheel.
import { expect, test } from "@playwright/test";
import { EngineRoad } from "./pageEngine.js";

const { distribution_chart, distribution_csv, read_link } = await import("../../www/engine/pkg/twolane.js");
const { closed, opened } = await import("../../www/engine/ends.ts");
const { groupAfter, groupKindOf, GROUP_PRESETS, groupSettings } = await import("../../www/engine/groups.ts");
const { linkTo } = await import("../../www/engine/links.ts");
const { ruleSets } = await import("../../www/engine/catalogue.ts");
const { groupAssumptions } = await import("../../www/words/groups.ts");
const { sharedSettings } = await import("../../www/words/settings.ts");
const { clockTime } = await import("../../www/words/trips.ts");

const scenario = (text) => read_link(text).scenario;
const changed = (road, changes) => linkTo(road, changes).scenario;

function run(link, steps) {
  const road = new EngineRoad(scenario(link));
  road.advance(steps);
  return road;
}

function expectNear(value, wanted, share) {
  expect(Math.abs(value / wanted - 1), `${value} against ${wanted}`).toBeLessThan(share);
}

test("a loop opens with its own flow, has a trip at once, and closes around the vehicles that it has", () => {
  const road = run("density=0.1&p=0.2&single_truck=1&length=400", 300);
  const loop = road.readout();
  road.retune(changed(road.scenario(), opened(road.scenario(), loop)));
  expect(road.scenario().inflow).toBeCloseTo(loop.means.flow.mean, 2);
  expect(road.readout()).toMatchObject({ step: 300, vehicles: 80, trucks: 1, open: { trip: { is_timed: false } } });
  road.advance(5);
  expectNear(road.readout().open.trip.steps, 400 / loop.now.car_speed, 0.1);
  road.retune(changed(road.scenario(), { ramp: "0.2:100-130", exit: "0.2:300", meter: "3" }));
  road.advance(200);
  const open = road.readout();
  road.retune(changed(road.scenario(), closed(road.scenario(), open)));
  expect(road.readout()).toMatchObject({ step: 505, vehicles: open.vehicles + open.on_ramps, open: null });
  expect(road.readout().settings).not.toContain("v=3");
});

test("the trip at the present pace is near the one that is timed later, and trucks take what they add", () => {
  const link = "inflow=0.3&p=0.25&length=1000&trucks=";
  const road = run(`${link}0.1`, 450);
  const early = road.readout().open.trip;
  road.advance(4000);
  const { trip } = road.readout().open;
  expect([early.is_timed, trip.is_timed]).toEqual([false, true]);
  expectNear(early.steps, trip.steps, 0.1);
  const free = run(`${link}0`, 4450).readout().open.trip;
  expect(free.lost_to_trucks).toBe(0);
  expect(trip.steps - trip.lost_to_trucks).toBeCloseTo(free.steps, 9);
  expect([292, 81, 3725].map((steps) => clockTime(steps).text)).toEqual(["4:52", "1:21", "1:02:05"]);
});

test("the wait in a line that grows for ever is that of whoever joins it now", () => {
  const metered = run("inflow=0.1&p=0.2&length=300&ramp=0.3:200-230&meter=10", 1000).readout().open;
  expect(metered.start).toMatchObject({ is_growing: false });
  expect(metered.ramps[0].is_growing).toBe(true);
  expectNear(metered.ramps[0].wait, 10 * metered.ramps[0].vehicles, 0.12);
  // Five in six get in, and all of them arrive.
  const { start } = run("inflow=1&p=0&lanes=1&length=300", 3000).readout().open;
  expect(start.is_growing).toBe(true);
  expectNear(start.wait, (3000 / 6) * (6 / 5), 0.03);
  const shut = run("inflow=0.3&length=100&light=0/10:3", 200).readout().open;
  expect(shut.start.vehicles).toBeGreaterThan(100);
  expect(shut).toMatchObject({ trip: null, start: { is_growing: true } });
});

test("a line that only comes and goes is not said to grow", () => {
  const road = run("inflow=0.35&p=0.25&length=300&ramp=0.08:200-230&meter=6", 0);
  for (let turn = 0; turn < 60; turn++) {
    road.advance(50);
    const { start, ramps } = road.readout().open;
    expect([start.is_growing, ramps[0].is_growing]).toEqual([false, false]);
  }
});

test("road works pass one flow at two densities, and a ramp adds its own", () => {
  const [works] = run("inflow=0.45&p=0.2&length=400&closure=1:250-270", 2000).readout().open.sides;
  expectNear(works.before.flow, works.after.flow, 0.05);
  expect(works.before.density).toBeGreaterThan(4 * works.after.density);
  const [ramp] = run("inflow=0.2&p=0.2&length=400&ramp=0.2:250-270", 2000).readout().open.sides;
  expectNear(ramp.before.flow, 0.2, 0.1);
  expectNear(ramp.after.flow, 0.3, 0.1);
});

test("platoons grow along the road, in the chart and in its file", () => {
  const road = run("inflow=0.3&p=0.25&length=1000&trucks=0.1", 2500);
  const { samples } = distribution_chart(road, "growth").curves[0];
  expect(samples.map(({ x }) => x)).toEqual([50, 150, 250, 350, 450, 550, 650, 750, 850, 950]);
  expect(samples[8].y).toBeGreaterThan(2 * samples[0].y);
  expect(distribution_csv(road, "growth").trim().split("\n")).toHaveLength(11);
});

test("a driver's trip counts from the start, and goes on in another car", () => {
  const road = run("inflow=0.05&p=0&length=200&density=0.02", 0);
  road.take_the_wheel(0);
  expect(road.readout().drive).toMatchObject({ is_timed: false, cells: road.vehicle(0).cell });
  for (let step = 0; step < 300 && !road.readout().drive.last_lap; step++) road.advance(1);
  expect(road.readout().drive).toMatchObject({ is_timed: true, last_lap: 40 });
});

test("every preset is read back from its settings, under every rule set", () => {
  for (const { name: rules } of ruleSets) {
    const road = scenario(`rules=${rules}`);
    for (const preset of GROUP_PRESETS) {
      const traits = groupSettings(preset, [road], { to_left: "gap < v", motion: "anticipating" });
      expect(groupKindOf(changed(road, { ...traits, group: "0.5" })), rules).toBe(preset);
    }
    const selfDriving = scenario("group=0.5&group_p=0&group_motion=anticipating");
    const after = changed(selfDriving, { rules, ...groupAfter(selfDriving, { rules }) });
    const mixes = !["sequential", "lane-sequential", "temporary-anticipation"].includes(rules);
    expect(groupAssumptions(after).includes("follow closely"), rules).toBe(mixes);
  }
  expect(groupAssumptions(scenario("group=0.2&group_p=0&group_rules=asymmetric"))).toMatch(
    /^Braking probability of the group: 0\s%\. Rule set of the group: Keep right\.$/,
  );
});

test("a caption lists no setting that means nothing on its road", () => {
  const caption = (link) => sharedSettings([scenario(link)]);
  expect(caption("inflow=0.25&meter=8&start=jam&group_p=0")).not.toMatch(/Density|meter|start|group/);
  expect(caption("inflow=0.25&density=0.1&meter=8&ramp=0.1:5-9")).toMatch(/Density at the start.*Arrivals.*meter/);
});
