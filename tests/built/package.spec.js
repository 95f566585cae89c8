import { execFileSync, execSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { csvParse } from "d3-dsv";
import * as exported from "../../pkg/twolane.js";
import { fromRoot } from "../files.js";
import { Simulation, twolane } from "./products.js";

test("the package exports little, and refuses bad input by name", () => {
  expect(Object.keys(exported).sort()).toEqual(["Simulation", "default", "initSync"]);
  expect(() => new Simulation("density=2")).toThrow(/^density = "2": must be from 0 to 1/);
  expect(() => new Simulation()).toThrow("must be a string");
  for (const steps of [-1, 0.5, NaN]) expect(() => new Simulation("").step(steps)).toThrow("must be a whole number");
});

test("packed and installed elsewhere, it runs the typed example of the docs", () => {
  const cwd = mkdtempSync(join(tmpdir(), "twolane-"));
  const [, example, printed] = /```ts\n([^]+?)```\s+It prints `(.+?)`/.exec(
    readFileSync(fromRoot("docs/programs.md"), "utf8"),
  );
  writeFileSync(join(cwd, "example.ts"), example);
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
  const archive = execSync(`npm pack --silent "${fromRoot("pkg")}"`, { cwd, encoding: "utf8" }).trim();
  execSync(`npm install --offline --silent ./${archive}`, { cwd });
  const types = ["--types", "node", "--typeRoots", fromRoot("node_modules/@types"), "--skipLibCheck"];
  execFileSync(
    process.execPath,
    [
      fromRoot("node_modules/typescript/bin/tsc"),
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "esnext",
      ...types,
      "example.ts",
    ],
    { cwd },
  );
  expect(execFileSync(process.execPath, ["example.js"], { cwd, encoding: "utf8" }).trim()).toBe(printed);
  rmSync(cwd, { recursive: true });
});

test("measure gives every result of a sweep, and its types name them all", () => {
  const more = "overtaking,plugs,gaps,waits,loss,cut-ins,detector,jams";
  const scenario = "length=100&inflow=0.4&trucks=0.1&ramp=0.2:50-60&group=0.3&group_p=0&detector=80";
  const flags = [...new URLSearchParams(`${scenario}&warmup=50&steps=200&repeats=2&measure=${more}`)];
  const [row] = csvParse(twolane("sweep", ...flags.map(([key, value]) => `--${key.replace("_", "-")}=${value}`)));
  const results = Object.entries(row).slice(Object.keys(row).indexOf("vehicles"));
  const measured = new Simulation(scenario).measure(50, 200, 2, more);
  const types = readFileSync(fromRoot("pkg/twolane.d.ts"), "utf8");
  for (const [column, cell] of results) {
    const name = column.replace(/_error$/, "");
    const value = name === column ? (measured[name]?.mean ?? measured[name]) : measured[name]?.error;
    expect([column, name in measured, Math.abs((value ?? 0) - cell) < 1e-8]).toEqual([column, true, true]);
    expect(types).toMatch(new RegExp(`"${name}"|\\b${name.replace(/\d.*/, "")}[?:$]`));
  }
  expect(results.length).toBeGreaterThan(100);
  expect(() => new Simulation("").measure(0, 1, 1, "jamz")).toThrow("the nearest is jams");
});

test("the package tells its vehicles, takes changes live, and measures with errors", () => {
  const road = new Simulation("lanes=1&length=50&vehicles=25&vmax=2&p=0.5");
  road.step(1);
  const before = road.vehicles();
  expect(before.reduce((sum, { speed }) => sum + speed, 0) / 50).toBe(road.flow());
  expect(() => road.set("pp=0")).toThrow(RangeError);
  road.set("p=0");
  expect(road.vehicles()).toEqual(before);
  expect(road.measure(500, 1000, 5)).toMatchObject({ flow: { mean: 0.5, error: 0 }, truck_speed: null, settled: true });
});
