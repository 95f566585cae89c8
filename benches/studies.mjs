// The processor time of whole studies, run in Node as the page's workers run them, beside that of another release.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../scripts/shell.mjs";

/** @typedef {typeof import("../www/engine/pkg/twolane.js")} Engine */
/** @typedef {import("../www/engine/pkg/twolane.js").StudyRequest} StudyRequest */
/** @typedef {import("../www/engine/pkg/twolane.js").Chart} Chart */
/** @typedef {{ seconds: number, charts: Chart[] }} Completed */

export const ROADS = {
  "the opening road": "density=0.1&p=0.15&trucks=0.1&length=400&start=uniform&seed=24233",
  "4096 cells": "density=0.1&p=0.4&trucks=0.05&length=4096",
};
export const COMPARED = ["symmetric", "anticipation"];

/** @type {Record<string, (engine: Engine, link: string) => StudyRequest>} */
const STUDIES = {
  Explore: (engine, link) => ({ topic: { diagram: "flow" }, roads: [engine.read_link(link).scenario] }),
  Compare: (engine, link) => ({
    topic: "table",
    roads: COMPARED.map((rules) => engine.read_link(`${link}&rules=${rules}`).scenario),
  }),
  Rank: (engine, link) => ({
    topic: { ranking: engine.catalogue().rule_sets.flatMap(({ name }) => (name === "custom" ? [] : name)) },
    roads: [engine.read_link(link).scenario],
  }),
};

/** @param {string} checkout @returns {Promise<Engine>} */
async function engineOf(checkout) {
  const folder = join(checkout, "www/engine/pkg");
  const engine = await import(pathToFileURL(join(folder, "twolane.js")).href);
  engine.initSync({ module: readFileSync(join(folder, "twolane_bg.wasm")) });
  return engine;
}

/** @param {Engine} engine @param {string} job */
function reportOf(engine, job) {
  const run = new engine.Run(job);
  let report;
  while (report === undefined) report = run.advance(1_000_000);
  run.free();
  return report;
}

/** @param {Engine} engine @param {StudyRequest} request @returns {Completed} */
function complete(engine, request) {
  const start = process.cpuUsage();
  const study = new engine.Study(request);
  /** @type {Map<string, string>} */
  const cache = new Map();
  for (let jobs = study.next_round(); jobs.length > 0; jobs = study.next_round()) {
    jobs.forEach((job, position) => {
      const report = cache.get(job) ?? reportOf(engine, job);
      cache.set(job, report);
      study.record(position, report);
    });
  }
  const { charts } = study.results();
  study.free();
  const { user, system } = process.cpuUsage(start);
  return { seconds: (user + system) / 1e6, charts };
}

/** The root mean square of the errors in one column. @param {Completed[]} studies @param {number} column */
function errorOf(studies, column) {
  const errors = samplesOf(studies.map(({ charts }) => charts[column])).map(({ error }) => error ?? 0);
  return Math.hypot(...errors) / Math.sqrt(errors.length);
}

/** @param {Chart[]} charts */
function samplesOf(charts) {
  return charts.flatMap(({ curves }) => curves).flatMap(({ samples }) => samples);
}

/** @param {Completed[]} studies */
function meansOf(studies) {
  return {
    seconds: studies.reduce((sum, { seconds }) => sum + seconds, 0) / studies.length,
    points: Math.round(samplesOf(studies.flatMap(({ charts }) => charts)).length / studies.length),
  };
}

/** Each study is made on several seeds, since the errors of one are themselves uncertain by a fifth.
 * @param {string | undefined} release A built checkout. */
export async function benchStudies(release) {
  const SEEDS = [1000, 2000, 3000, 4000, 5000, 6000];
  const engines = await Promise.all([root, ...(release ? [release] : [])].map(engineOf));
  /** @type {Record<string, Record<string, number | string>>} */
  const table = {};
  for (const [road, link] of Object.entries(ROADS)) {
    for (const [view, request] of Object.entries(STUDIES)) {
      const turns = SEEDS.map((seed) => {
        const keys = new URLSearchParams(link);
        keys.set("seed", String(seed));
        return engines.map((engine) => complete(engine, request(engine, String(keys))));
      });
      const [own, other] = engines.map((_, side) => turns.map((turn) => turn[side]));
      table[`${view}, ${road}`] = {
        "processor (s)": Number(meansOf(own).seconds.toFixed(2)),
        points: meansOf(own).points,
        ...(other && {
          "times as fast": Number((meansOf(other).seconds / meansOf(own).seconds).toFixed(2)),
          "the release's points": meansOf(other).points,
          "errors over the release's": own[0].charts
            .map((_, column) => (errorOf(own, column) / errorOf(other, column)).toFixed(2))
            .join(" "),
        }),
      };
    }
  }
  console.table(table);
}
