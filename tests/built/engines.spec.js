// The three wasm modules against the native build. The Rust tests hold that to the same fixtures.
import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { csvParse } from "d3-dsv";
import * as withSimd from "../../www/engine/pkg/twolane.js";
import * as withoutSimd from "../../www/engine/pkg-no-simd/twolane.js";
import { fixtures, fromRoot, picture, textOf } from "../files.js";
import { Simulation, twolane } from "./products.js";

const STEPS = 500;
const PAGE_ENGINES = { "index.html": withSimd, "no-simd.html": withoutSimd };
withSimd.initSync({ module: readFileSync(fromRoot("www/engine/pkg/twolane_bg.wasm")) });
withoutSimd.initSync({ module: readFileSync(fromRoot("www/engine/pkg-no-simd/twolane_bg.wasm")) });

/** The package's flow, once the page's modules have put every vehicle just where the package has it. */
function agreedFlow(link) {
  const simulation = new Simulation(link);
  simulation.step(STEPS);
  const vehicles = simulation.vehicles();
  const columns = ["id", "lane", "cell", "speed"].map((name) => [name, vehicles.map((vehicle) => vehicle[name])]);
  for (const [name, { CloseUpView, EngineRoad, read_link, Scene }] of Object.entries(PAGE_ENGINES)) {
    const { scenario } = read_link(link);
    const road = new EngineRoad(scenario);
    road.advance(STEPS);
    const scene = new Scene({ scenario, extras: {} });
    scene.add(road, new CloseUpView());
    road.free();
    expect(JSON.parse(scene.to_json()).roads[0], `${name}: ${link}`).toMatchObject(Object.fromEntries(columns));
  }
  return simulation.flow();
}

const THINGS = { closure: "0:290-8", limit: "2:60-90", hill: "1:120-150", light: "20/15:200", detector: "100" };
const DRIVERS = [
  { rules: "asymmetric" },
  { rules: "sequential" },
  { rules: "custom", to_left: "gap < hope and gap_other > gap and chance(0.7)", motion: "anticipating" },
  // Its products are too large for the vector path.
  { rules: "custom", to_left: "gap * gap * gap * gap < gap_other * gap_back * gap_other * gap_back" },
];
/** The fixtures have each of these, but seldom together. */
const CROSSED = DRIVERS.flatMap((drivers) =>
  [2, 3, 4].flatMap((lanes) =>
    [{}, { truck_ban: 1 }, THINGS, { ...THINGS, truck_ban: 1 }].map((road) =>
      Object.entries({ density: 0.12, p: 0.3, trucks: 0.15, length: 301, seed: 5, lanes, ...drivers, ...road }),
    ),
  ),
);

test("every module gives the very flow that is stored with each link of every version", () => {
  const links = fixtures("links.json").flatMap((path) => JSON.parse(textOf(path)));
  expect(links.some(({ link }) => link.startsWith("v=2"))).toBe(true);
  const corrections = JSON.parse(textOf("tests/fixtures/corrections.json"));
  for (const { link, flow } of links) expect(agreedFlow(link), link).toBe(Number(corrections[link]?.flow ?? flow));
});

test("every module agrees with the command line where lanes, things, the ban and written rules meet", () => {
  for (const settings of CROSSED) {
    const flags = settings.map(([key, value]) => `--${key.replace("_", "-")}=${value}`);
    const [native] = csvParse(twolane("sweep", "--warmup=0", `--steps=${STEPS}`, ...flags));
    const link = settings.map(([key, value]) => `${key}=${encodeURIComponent(value)}`).join("&");
    // One cell more or less would show in the sixth decimal.
    expect(agreedFlow(link), link).toBeCloseTo(Number(native.flow), 8);
  }
});

for (const [name, { CloseUpView, EngineRoad, Scene }] of Object.entries(PAGE_ENGINES)) {
  test(`in ${name} the scenes of every version have their stored futures`, () => {
    const futures = fixtures(".after-100-steps.txt");
    expect(futures.length).toBeGreaterThanOrEqual(3);
    for (const future of futures) {
      const scene = Scene.read(readFileSync(fromRoot(future.replace(".after-100-steps.txt", ".json"))));
      const later = new Scene(scene.link());
      scene.link().roads.forEach((scenario, position) => {
        const road = new EngineRoad(scenario);
        scene.load_into(road, position);
        road.advance(100);
        later.add(road, new CloseUpView());
      });
      expect(JSON.parse(later.to_json()).roads.map(picture).join(""), future).toBe(textOf(future));
    }
  });
}
