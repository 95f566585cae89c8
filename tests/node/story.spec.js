// The live sentence: each cause that it names must survive taking that cause away.
import { expect, test } from "@playwright/test";
import { EngineRoad } from "./pageEngine.js";

const { CloseUpView, read_link } = await import("../../www/engine/pkg/twolane.js");
const { Story } = await import("../../www/views/explore/story/story.ts");
const { sentenceFor } = await import("../../www/views/explore/story/sentence.ts");

const { WEAVING_RULE } = await import("../../www/engine/groups.ts");

const scenario = (text) => read_link(text).scenario;

class Watched {
  view = new CloseUpView();
  story = new Story();

  constructor(link) {
    this.road = new EngineRoad(scenario(link));
  }

  after(steps) {
    for (let done = 0; done < steps; done += 5) {
      this.situation();
      this.road.advance(Math.min(5, steps - done));
    }
    return this;
  }

  change(changes) {
    this.situation();
    this.road.retune({ ...this.road.scenario(), ...changes });
    return this;
  }

  sight = () => this.view.sight(this.road);
  situation = () => this.story.tell(this.road.readout(), this.road.scenario(), this.sight());
  sentence = () => sentenceFor(this.situation());
}

const SENTENCES = {
  "trucks=0&density=0.03&length=300": /^With no slow trucks, most cars are near full speed/,
  "trucks=0&density=0.16&p=0.4&length=300": /^Jams come and go with no truck to blame/,
  "trucks=0.1&density=0.6&length=300":
    /^The road is too full for more speed: the crowd, not the trucks, holds the cars to \d+\skm\/h/,
  "trucks=0&density=0.1&p=0.98&length=300": /^Drivers dawdle so much/,
  "trucks=0&density=0.12&p=0&p0=0.75&start=jam&length=300": /^Whoever stops is slow to start again/,
  "trucks=1&density=0.1&length=300": /^There are only trucks/,
  "density=0&length=300": /^The road is empty/,
  "lanes=1&single_truck=1&density=0.1&p=0.4&length=1000": /^Nobody can change lane, so a truck holds up 99 cars/,
  "length=1000&density=0.08&trucks=0.1&truck_vmax=5&hill=1:400-600":
    /^(Trucks crawl|Behind a truck|Two trucks|Only a trickle|A queue of)/,
  "length=500&density=0.04&limit=1:0-499": /^The speed limit costs the cars 8\d\s% of their speed/,
  "inflow=0&length=300": /^The road is empty. Raise the arrivals/,
  "inflow=0.001&length=300&seed=3": /^No car is on the road just now/,
  "inflow=0.15&trucks=0&p=0.1&length=300": /^With no slow truck on the road, most cars are near full speed/,
  "inflow=1&p=0.2&length=300": /^More arrive than the road takes in, so a line of \d+ vehicles is growing/,
  "inflow=0.1&p=0.2&length=300&ramp=0.3:200-230&meter=10": /^The meter lets in fewer than come/,
  "inflow=0.25&p=0.4&length=300&ramp=1:200-210": /^More come to the ramp than get onto the road/,
  "density=0.08&p=0.2&length=300&group=0.3&group_vmax=2":
    /^The slow drivers cost the other cars \d\d\s% of their speed/,
  "density=0.08&p=0.2&length=300&group=1&group_vmax=2": /^With only slow drivers, the cars are 6\d\s% slower/,
  "density=0.16&p=0.4&length=300&group=0.8&group_p=0": /^With the self-driving cars, the cars are \d\d\s% faster/,
  "density=0.02&p=0.4&length=300&group=0.5&group_p=0":
    /^The self-driving cars average 1\d\d\skm\/h, and the other cars 1\d\d\skm\/h/,
};

test("it tells roads apart", () => {
  for (const [link, sentence] of Object.entries(SENTENCES)) {
    const watched = new Watched(link);
    if (link.startsWith("trucks=0&")) expect(watched.sentence()).toBe("The vehicles set off from a standstill.");
    expect(watched.after(link.includes("length=1000") ? 1500 : 150).sentence(), link).toMatch(sentence);
  }
});

test("a queue is behind one truck only if it holds no other", () => {
  const watched = new Watched("length=400&density=0.1&p=0.15&trucks=0.06&rules=asymmetric");
  const told = new Set();
  for (let turn = 0; turn < 300; turn++) {
    const [, blamed] = /(?:held up by|queuing behind) (a truck|trucks)\./.exec(watched.after(5).sentence()) ?? [];
    if (!blamed) continue;
    const { truck, extent } = watched.sight().platoon;
    const isInQueue = ({ kind, cell }) => kind === "truck" && (truck.cell - cell + 400) % 400 < extent;
    const trucks = Array.from({ length: 80 }, (_, id) => watched.road.vehicle(id)).filter(isInQueue);
    if (trucks.length > 1) expect(blamed).toBe("trucks");
    told.add(blamed);
  }
  expect(told.size).toBe(2);
});

test("it speaks first of a light that was just put up, wherever the trucks are", () => {
  for (const cell of [0, 100, 200, 300]) {
    const watched = new Watched("").after(120);
    watched.view.look_at(cell);
    expect(watched.change({ things: [{ kind: "light", green: 30, red: 30, cell }] }).sentence()).toMatch(/^Your light/);
    for (let turn = 0; turn < 40; turn++) {
      const { bottleneck } = watched.after(5).sight();
      if (bottleneck) expect(watched.sentence()).toContain(`The light holds up ${bottleneck.vehicles} vehicles`);
    }
  }
});

test("it puts the jam behind a driver who brakes down to that driver", () => {
  const watched = new Watched("").after(200);
  const { id } = watched.road.readout().now.main_platoon.truck;
  const cars = Array.from({ length: 80 }, (_, id) => watched.road.vehicle(id)).filter((it) => it?.kind === "car");
  const behind = ({ cell }) => (watched.road.vehicle(id).cell - cell + 400) % 400;
  watched.road.take_the_wheel(cars.find((car) => behind(car) > 10 && behind(car) < 40).id);
  expect(watched.sentence()).toMatch(/^Trucks hold up \d+ cars here/);
  watched.road.set_brake(true);
  expect(watched.after(1).sentence()).toMatch(/^Your? (are )?braking/);
  expect(watched.after(30).sentence()).toMatch(/^Your braking has made a jam of \d+ vehicles/);
  watched.road.set_brake(false);
  expect(watched.after(10).sentence()).toMatch(/^Your braking has made a jam/);
});

test("the student hears that dragging the opening plug apart worked, even before it has cost much", () => {
  const endings = new Set();
  for (const step of [35, 55, 75, 105, 135]) {
    const watched = new Watched("").after(step);
    const { truck } = watched.road.readout().now.main_platoon;
    watched.situation();
    watched.road.edit({ type: "move", id: truck.id, lane: 1 - truck.lane, cell: truck.cell });
    const told = Array.from({ length: 24 }, () => watched.after(5).situation().name);
    const successes = told.filter((name) => name === "freed" || name === "unplugged");
    expect(successes.length, `after ${step} steps: ${told.join(" ")}`).toBeGreaterThanOrEqual(4);
    successes.forEach((name) => endings.add(name));
  }
  expect(endings.size).toBe(2);
});

test("a plug that closes again after a drag is said to have done so", () => {
  const watched = new Watched("").after(35);
  const { truck, plug } = watched.road.readout().now.main_platoon;
  watched.situation();
  watched.road.edit({ type: "move", id: plug.partner, lane: truck.lane, cell: (truck.cell + 3) % 400 });
  const told = new Set(Array.from({ length: 24 }, () => watched.after(5).situation().name));
  expect([...told]).toEqual(["dissolving", "plugAgain", "plug"]);
});

test("a ban and a third lane work at once, and it says so", () => {
  for (const [changes, sentence] of [
    [{ truck_ban: true }, /^The ban keeps trucks on the right lane/],
    [{ lanes: 3, vehicles: 80, density: 80 / 1200 }, /^The road now has 3 lanes for the same 80 vehicles/],
  ]) {
    const watched = new Watched("").after(150);
    expect(watched.sentence()).toMatch(/^Two trucks block both lanes/);
    expect(watched.change(changes).after(2).sentence()).toMatch(sentence);
    expect(watched.after(70).sentence()).toMatch(/^Your change freed the cars/);
  }
});

test("it follows the opening of a loop, a ramp, a meter and a group, and a plug that leaves has not opened", () => {
  expect(new Watched("inflow=0.3&length=300").after(5).sentence()).toMatch(/^The road starts empty/);
  const watched = new Watched("").after(150);
  expect(watched.change({ inflow: 0 }).after(2).sentence()).toMatch(/^The road now has two ends/);
  const told = Array.from({ length: 40 }, () => watched.after(5).situation().name);
  expect(told.filter((name) => ["dissolving", "freed", "cured"].includes(name))).toEqual([]);
  for (const [changes, sentence] of [
    [{ inflow: 0.2, things: [{ kind: "ramp", rate: 0.1, cells: { from: 200, to: 225 } }] }, /^Vehicles come up your/],
    [{ meter: 8 }, /^The meter lets one vehicle onto a ramp every 8\ss at most/],
    [{ group: 0.3, group_p: 0 }, /^Now 30\s% of the cars are self-driving cars/],
    [{ inflow: null, things: [] }, /^The ends are joined/],
  ])
    expect(watched.change(changes).after(2).sentence()).toMatch(sentence);
});

/** With `isVaried` most of them are open, and many have a group. */
function randomRoads(count, seed, isVaried) {
  let state = seed;
  const below = (bound) => Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * bound);
  const pick = (...choices) => choices[below(choices.length)];
  return Array.from({ length: count }, () => {
    const [length, lanes] = [pick(300, 400, 600), pick(1, 2, 2, 2, 3, 4)];
    const isOpen = isVaried && below(4) > 0;
    const stretch = (most) => {
      const from = isOpen ? 20 + below(length - 40) : below(length);
      const to = from + 5 + below(most);
      return `${from}-${isOpen ? Math.min(to, length - 1) : to % length}`;
    };
    const things = [
      lanes > 1 ? `closure=${pick(0, lanes - 1)}:${stretch(40)}` : "detector=5",
      `limit=${1 + below(4)}:${stretch(pick(40, length - 6))}`,
      `hill=${1 + below(2)}:${stretch(150)}`,
      `light=${pick(20, 30, 60)}/${pick(10, 30)}:${below(length)}`,
    ].filter(() => below(4) === 0);
    const rules = pick("symmetric", "symmetric", "asymmetric", "anticipation", "sequential", "lane-inversion", "none");
    const traffic = `density=${pick(0.02, 0.05, 0.08, 0.1, 0.14, 0.2, 0.3, 0.5)}&p=${pick(0.1, 0.25, 0.4)}`;
    const trucks = `trucks=${pick(0, 0.05, 0.1, 0.2)}&truck_vmax=${pick(3, 3, 3, 2, 5)}&truck_ban=${pick(0, 0, 1)}`;
    if (isOpen) {
      things.push(`inflow=${pick(0.03, 0.1, 0.2, 0.3, 0.3, 0.4, 0.5, 0.8)}`);
      if (below(2)) things.push(`ramp=${pick(0.05, 0.15, 0.3)}:${stretch(30)}&meter=${pick(0, 0, 5, 10)}`);
      if (below(4) === 0) things.push(`exit=${pick(0.2, 0.6)}:${below(length)}`);
    }
    if (isVaried && (!isOpen || below(3) === 0)) {
      const traits = pick("group_p=0", "group_p=0.7", "group_vmax=4", "group_vmax=2", `group_to_left=${WEAVING_RULE}`);
      things.push(`group=${pick(0.1, 0.3, 0.6, 1)}&${traits}`);
    }
    const link = [
      `rules=${rules}&length=${length}&lanes=${lanes}&seed=${below(1000)}`,
      isOpen ? traffic.replace(/density=[^&]*&/, "") : traffic,
      trucks,
      ...things,
    ].join("&");
    return { link, steps: 300 + below(600), looksAt: pick(undefined, below(length), "thing") };
  });
}

const CURES = {
  trucks: () => ({ trucks: 0 }),
  crowd: ({ density, inflow, things }) => ({
    density: density / 3,
    inflow: inflow && inflow / 4,
    things: things.map((thing) => (thing.kind === "ramp" ? { ...thing, rate: thing.rate / 4 } : thing)),
  }),
  group: () => ({ group: 0 }),
  obstacles: ({ things }) => ({ things: things.filter(({ kind }) => kind === "exit") }),
};
const LINE_CURES = { arrivals: CURES.crowd, ramp: CURES.crowd, trucks: CURES.trucks, meter: () => ({ meter: 0 }) };
const TRUCK_QUEUES = ["plug", "leakyPlug", "jamPlug", "bannedPlug", "oneLane", "longQueue", "queue", "dissolving"];

/** What a situation blames, for whom, and what it lets off. */
function claimsOf(situation, watched) {
  const { name, cause } = situation;
  const { main_platoon, bottleneck } = watched.road.readout().now;
  const sight = watched.sight();
  if (TRUCK_QUEUES.includes(name)) return { blames: CURES.trucks, platoon: sight.platoon };
  if (name.endsWith("Elsewhere")) return { blames: CURES.trucks, platoon: main_platoon };
  if (name === "bottleneck") {
    const queue = situation.isInView ? sight.bottleneck : bottleneck;
    return { blames: ({ things }) => ({ things: things.filter((_, index) => index !== queue.cause.index) }), queue };
  }
  if (name === "slowedBy")
    return { blames: CURES[cause] ?? (({ things }) => ({ things: things.filter(({ kind }) => kind !== cause) })) };
  if (name === "slowedByGroup") return { blames: CURES.group, ofOthers: !situation.isEverybody };
  if (name === "helpedByGroup") return { credits: CURES.group };
  if (["full", "jams", "mostlyCrowd"].includes(name))
    return { blames: CURES.crowd, letsOff: [CURES.trucks, CURES.obstacles] };
  if (["free", "harmless", "passing", "severalCauses", "groupSpeeds"].includes(name))
    return { letsOff: [CURES.trucks, CURES.obstacles] };
  return {};
}

/** The mean speed from here on, after a cure: of a platoon's cars, of whoever is in a queue's place, or of all cars. */
function speedAfter(road, cure, { platoon, queue, ofOthers }) {
  const { length, lanes, inflow } = road.scenario();
  const { step, vehicles } = road.readout();
  const isOpen = inflow !== null;
  const all = (road) =>
    Array.from({ length: isOpen ? 2 * vehicles + 50 : vehicles }, (_, id) => road.vehicle(id)).filter(
      (it) => it?.lane < lanes,
    );
  const isWithin =
    (front, extent) =>
    ({ cell }) =>
      (front - cell + length) % length <= extent && (!isOpen || cell <= front);
  let followers =
    platoon &&
    all(road)
      .filter(isWithin(platoon.truck.cell, platoon.extent))
      .filter(({ kind }) => kind !== "truck");
  const cured = { ...road.scenario(), ...cure(road.scenario()) };
  // The lines that have grown outside an open road would feed it long after a cure.
  const copy = new EngineRoad(isOpen && !platoon ? cured : road.scenario());
  copy.advance(step);
  copy.retune(cured);
  const speeds = [];
  for (let turn = 0; turn < (platoon || queue ? 20 : 0); turn++) {
    copy.advance(platoon ? 7 : 13);
    // An id that is farther back on an open road has gone to a newcomer.
    followers &&= followers.flatMap(({ id, cell }) =>
      [copy.vehicle(id)].filter((now) => now && (!isOpen || now.cell >= cell)),
    );
    speeds.push(...(followers ?? all(copy).filter(isWithin(queue.front, queue.extent))).map(({ speed }) => speed));
  }
  if (speeds.length === 0) copy.advance(480);
  const { car_speed, others_speed } = copy.readout().means;
  const speed =
    speeds.length > 0
      ? speeds.reduce((a, b) => a + b) / speeds.length
      : ((ofOthers && others_speed) || car_speed)?.mean;
  copy.free();
  return speed;
}

/** Of the lines that a situation speaks of, after some steps of a road. */
function waitingOn(scenario, steps, { cause }) {
  const road = new EngineRoad(scenario);
  road.advance(steps);
  const lines = road.readout()[cause === "ramp" || cause === "meter" ? "ramp_lines" : "start_lines"];
  road.free();
  return lines.reduce((a, b) => a + b);
}

/** Checks what is told on each road, and returns the names of all that was. */
function checkClaims(count, isVaried) {
  const told = new Set();
  const wrong = [];
  for (const { link, steps, looksAt } of randomRoads(
    Number(process.env.ROADS ?? count),
    Number(process.env.DRAW ?? 1),
    isVaried,
  )) {
    const watched = new Watched(link);
    const [thing] = watched.road.scenario().things;
    const cell = looksAt === "thing" ? (thing?.cell ?? thing?.cells.from) : looksAt;
    if (cell !== undefined) watched.view.look_at(cell);
    watched.road.advance(steps);
    const situation = watched.situation();
    told.add(situation.name);
    const { blames, credits, letsOff = [], ...who } = claimsOf(situation, watched);
    const asItIs = speedAfter(watched.road, () => ({}), who);
    const gain = (cure) => speedAfter(watched.road, cure, who) / asItIs - 1;
    const complain = (what, share) =>
      wrong.push(
        `${what} ${share.toFixed(2)}: ${link} at ${steps}: ${JSON.stringify(situation)} ${JSON.stringify(watched.road.readout().now.lately)}`,
      );
    const blamed = blames && gain(blames);
    if (blames && !(blamed > 0)) complain("blamed, but gains", blamed);
    if (credits && !(gain(credits) < 0)) complain("credited, but gains", gain(credits));
    if (situation.name === "line") {
      const road = watched.road.scenario();
      const left = waitingOn({ ...road, ...LINE_CURES[situation.cause](road) }, steps, situation) / situation.vehicles;
      if (!(left < 1)) complain("blamed for a line, but leaves", left);
    }
    if (situation.isOpen && /\b(loop|ring|density)\b/.test(sentenceFor(situation))) complain("speaks of a loop", 0);
    // It speaks of the present, so a plug that forms later does not count against it.
    const best = Math.max(asItIs, watched.road.readout().now.lately?.cars ?? 0);
    const gains = letsOff.map((cure) => speedAfter(watched.road, cure, who) / best - 1);
    for (const share of gains.filter((share) => share > 0.2)) complain("let off, but gains", share);
    watched.road.free();
  }
  expect(wrong).toEqual([]);
  return [...told];
}

test("on hundreds of random roads, what it blames matters and what it lets off does not", () => {
  expect(checkClaims(300, false)).toEqual(
    expect.arrayContaining(["plug", "bottleneck", "slowedBy", "full", "jams", "passing", "free"]),
  );
});

test("the same holds on open roads and with groups", () => {
  expect(checkClaims(150, true)).toEqual(
    expect.arrayContaining(["bottleneck", "slowedBy", "line", "slowedByGroup", "helpedByGroup", "groupSpeeds"]),
  );
});
