// Runs inside the browser: times contestants in turns, so that a slow moment of the machine hits all alike.

const ROUNDS = 5;
const UPDATES_PER_TURN = 12e6;

/** @typedef {{ length: number, density: number, p: number, trucks: number, lanes?: number, inflow?: number }} Settings */

/** @typedef {{ step(steps: number): void }} Road */
/** @typedef {{ name: string, settings: Settings, engine?: keyof typeof ENGINES }} Contestant */

/** @param {string} folder */
async function load(folder) {
  const engine = await import(`/${folder}/twolane.js`);
  await engine.default({ module_or_path: `/${folder}/twolane_bg.wasm` });
  return engine;
}

/** A run that measures flow without end, as a worker of the page does it for a curve.
 * @param {string} folder @param {string} link @param {string[]} probes @returns {Promise<Road>} */
async function measuredRun(folder, link, probes = []) {
  const { read_link, Run } = await load(folder);
  const run = new Run(JSON.stringify({ scenario: read_link(link).scenario, warmup: 0, steps: 1e12, probes }));
  return {
    step(steps) {
      // Asked for next to no work, it makes one step.
      for (let step = 0; step < steps; step++) run.advance(1);
    },
  };
}

/** @satisfies {Record<string, (link: string) => Promise<Road>>} */
const ENGINES = {
  "index.html": (link) => measuredRun("www/engine/pkg", link),
  "the release": (link) => measuredRun("release/www/engine/pkg", link),
  "measuring plugs": (link) => measuredRun("www/engine/pkg", link, ["plugs"]),
  "no-simd.html": (link) => measuredRun("www/engine/pkg-no-simd", link),
  "the package": async (link) => new (await load("pkg")).Simulation(link),
  "the road on show": async (link) => {
    const { EngineRoad, read_link } = await load("www/engine/pkg");
    const road = new EngineRoad(read_link(link).scenario);
    return { step: (steps) => road.advance(steps) };
  },
};

/** On the lanes of an open road that has filled. @param {string} link @returns {Promise<number>} */
async function meanVehicles(link) {
  const road = new (await load("pkg")).Simulation(link);
  road.step(5000);
  let vehicles = 0;
  for (let look = 0; look < 50; look++) {
    road.step(1000);
    vehicles += road.vehicles().length;
  }
  return vehicles / 50;
}

/** Vehicle updates per second of each contestant, as the median over the rounds.
 * @param {Contestant[]} contestants A name is a rule set, "baseline" or "yardstick". */
export async function race(contestants) {
  const yardstickPath = "/yardstick.mjs";
  const { Baseline } = await import("./baseline.mjs");

  /** @param {Contestant} contestant @returns {Promise<() => number>} */
  async function prepare({ name, settings, engine = "index.html" }) {
    const scenario = Object.entries({ ...settings, rules: name }).map((pair) => pair.join("="));
    const onRing = Math.round((settings.lanes ?? 2) * settings.length * settings.density);
    const vehicles = settings.inflow === undefined ? onRing : await meanVehicles(scenario.join("&"));
    const steps = Math.ceil(UPDATES_PER_TURN / vehicles);
    if (name === "yardstick") {
      const { plainRun } = await import(yardstickPath);
      return () => plainRun({ ...settings, steps }).updatesPerSecond;
    }
    const road = name === "baseline" ? new Baseline(settings) : await ENGINES[engine](scenario.join("&"));
    for (let call = 0; call < 50; call++) road.step(100);
    return () => {
      const start = performance.now();
      road.step(steps);
      return (vehicles * steps * 1000) / (performance.now() - start);
    };
  }

  /** @type {(() => number)[]} */
  const turns = [];
  for (const contestant of contestants) turns.push(await prepare(contestant));
  const rounds = Array.from({ length: ROUNDS }, () => turns.map((turn) => turn()));
  return turns.map((_, index) => rounds.map((round) => round[index]).sort((a, b) => a - b)[ROUNDS >> 1]);
}
