// Runs inside the browser: times contestants in turns, so that a slow moment of the machine hits all alike.

const ROUNDS = 5;
const UPDATES_PER_TURN = 12e6;

/** @typedef {{ length: number, density: number, p: number, trucks: number, lanes?: number }} Settings */

/** Vehicle updates per second of each contestant, as the median over the rounds.
 * @param {{ name: string, settings: Settings }[]} contestants A name is a rule set, "baseline" or "yardstick". */
export async function race(contestants) {
  const [packagePath, yardstickPath] = ["/pkg/twolane.js", "/yardstick.mjs"];
  const { Baseline } = await import("./baseline.mjs");
  const engine = await import(packagePath);
  await engine.default();

  /** @param {{ name: string, settings: Settings }} contestant @returns {Promise<() => number>} */
  async function prepare({ name, settings }) {
    const vehicles = Math.round((settings.lanes ?? 2) * settings.length * settings.density);
    const steps = Math.ceil(UPDATES_PER_TURN / vehicles);
    if (name === "yardstick") {
      const { plainRun } = await import(yardstickPath);
      return () => plainRun({ ...settings, steps }).updatesPerSecond;
    }
    const scenario = Object.entries({ ...settings, rules: name }).map((pair) => pair.join("="));
    const road = name === "baseline" ? new Baseline(settings) : new engine.Simulation(scenario.join("&"));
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
