// How the page feels: its start, its first curves, and its frames while the workers are busy.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { root } from "../scripts/shell.mjs";
import { COMPARED, ROADS } from "./studies.mjs";

const PAGE = pathToFileURL(`${root}/dist/index.html`).href;
const LONG_RING = "density=0.1&p=0.4&trucks=0.05&length=4096";
const SECONDS = 5;

/** @typedef {import("@playwright/test").Browser} Browser @typedef {import("@playwright/test").Page} Page */
/** @typedef {{ name: string, ts: number, dur?: number, tdur?: number, tid: number, pid: number }} TraceEvent */

/** @param {number[]} values @param {number} share */
function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
}

/** All tasks of the page's main thread, summed from each animation frame to the next.
 * @param {Browser} browser @param {Page} page */
async function frames(browser, page) {
  await browser.startTracing(page, { categories: ["toplevel", "devtools.timeline"] });
  await page.waitForTimeout(SECONDS * 1000);
  /** @type {TraceEvent[]} */
  const events = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  const callbacks = events.filter(({ name }) => name === "FireAnimationFrame");
  const isMainTask = (/** @type {TraceEvent} */ { name, pid, tid }) =>
    name === "ThreadControllerImpl::RunTask" && pid === callbacks[0].pid && tid === callbacks[0].tid;
  /** @type {{ start: number, wall: number, processor: number }[]} */
  const spans = [];
  for (const { ts, dur = 0, tdur = 0 } of events.filter(isMainTask).sort((a, b) => a.ts - b.ts)) {
    if (callbacks.some((callback) => callback.ts >= ts && callback.ts < ts + dur))
      spans.push({ start: ts, wall: 0, processor: 0 });
    const span = spans.at(-1);
    if (span) Object.assign(span, { wall: span.wall + dur / 1000, processor: span.processor + tdur / 1000 });
  }
  const slow = (/** @type {"wall" | "processor"} */ clock) =>
    Number(
      quantile(
        spans.map((span) => span[clock]),
        0.95,
      ).toFixed(1),
    );
  const perSecond = ((spans.length - 1) * 1e6) / (spans[spans.length - 1].start - spans[0].start);
  return {
    "frames/s": Number(perSecond.toFixed(1)),
    "work p95 (ms)": slow("processor"),
    "with waiting for a core": slow("wall"),
  };
}

/** Milliseconds until `selector` matches, from an action or else from the page's opening.
 * @param {Page} page @param {string} selector @param {() => Promise<unknown>} [action] */
async function millisecondsUntil(page, selector, action) {
  const start = action ? await page.evaluate(() => performance.now()) : 0;
  await action?.();
  const end = await page.waitForFunction(
    (selector) => document.querySelector(selector) && performance.now(),
    selector,
    { timeout: 0 },
  );
  return Math.round(Number(await end.jsonValue()) - start);
}

/** From each press to the next picture on the screen, as the browser itself times it.
 * @param {Page} page */
async function clickTimes(page) {
  /** @type {Record<string, number>} */
  const times = {};
  for (const name of ["More", "Pause", "Play", "Ask a driver", "Reset"]) {
    const { x = 0, y = 0 } = (await page.getByRole("button", { name, exact: true }).boundingBox()) ?? {};
    const timed = page.evaluate(
      () =>
        new Promise((resolve) => {
          let longest = 0;
          const observer = new PerformanceObserver((list) => {
            longest = Math.max(longest, ...list.getEntries().map(({ duration }) => duration));
          });
          observer.observe(/** @type {PerformanceObserverInit} */ ({ type: "event", durationThreshold: 16 }));
          setTimeout(() => resolve(longest), 2000);
        }),
    );
    await page.waitForTimeout(500);
    await page.mouse.click(x + 9, y + 9);
    times[name] = Number(await timed);
  }
  return times;
}

/** From opening a view until its results are final, as the median of three turns.
 * @param {Browser} browser @param {string | undefined} release A built checkout, whose page takes turns with ours. */
export async function benchVerdicts(browser, release) {
  const views = {
    Explore: ["", ".chart-card:has(svg[role=img])"],
    Compare: [`view=compare&compare=${COMPARED.join(",")}&`, ".table-card:has(td)"],
    Rank: ["view=rules&task=rank&", ".rank-card:has(td)"],
  };
  const pages = [root, ...(release ? [release] : [])].map((folder) => pathToFileURL(`${folder}/dist/index.html`).href);
  /** @type {Record<string, object>} */
  const table = {};
  for (const [road, link] of Object.entries(ROADS)) {
    for (const [view, [keys, card]] of Object.entries(views)) {
      const times = pages.map(() => /** @type {number[]} */ ([]));
      for (let turn = 0; turn < 3 * pages.length; turn++) {
        const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
        await page.goto(`${pages[turn % pages.length]}#${keys}${link}`);
        times[turn % pages.length].push(await millisecondsUntil(page, `${card}:not(:has(progress))`));
        await page.close();
      }
      const [own, other] = times.map((turns) => quantile(turns, 0.5));
      const beside = release && { "the release (ms)": other, "times as fast": Number((other / own).toFixed(2)) };
      table[`${view}, ${road}`] = { "final after (ms)": own, ...beside };
    }
  }
  console.table(table);
}

/** @param {Browser} browser */
export async function benchPage(browser) {
  const open = async (/** @type {string} */ fragment) => {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await page.goto(`${PAGE}#${fragment}`);
    return page;
  };

  /** @type {Record<string, object>} */
  const table = {};
  const fourRoads = "view=compare&compare=symmetric,asymmetric,sequential,anticipation";
  const scenes = {
    Explore: "",
    "Explore, 4096 cells": LONG_RING,
    "Compare, four roads": fourRoads,
    "four roads, 4096 cells": `${fourRoads}&${LONG_RING}`,
  };
  for (const [name, fragment] of Object.entries(scenes)) {
    const page = await open(fragment);
    await page.locator(".chart svg[role=img]").waitFor();
    table[name] = {
      ...(await frames(browser, page)),
      "workers still busy": (await page.locator("progress").count()) > 0,
    };
    await page.close();
  }
  console.table(table);

  const file = readFileSync(new URL(PAGE));
  console.log(`The file: ${Math.round(file.length / 1000)} kB, gzipped ${Math.round(gzipSync(file).length / 1000)} kB`);
  let page = await open("");
  console.log(`First picture after opening: ${await millisecondsUntil(page, "canvas[width]")} ms`);
  await page.close();
  page = await open(LONG_RING);
  await page.locator(".chart svg[role=img]").waitFor();
  const moveSlider = () => page.getByRole("slider", { name: /^Braking/ }).fill("0.3");
  console.log(
    `Three coarse curves after a slider's move, 4096 cells: ${await millisecondsUntil(page, ".chart:not(.stale) svg", moveSlider)} ms`,
  );
  console.log(
    `Their refinement: ${await millisecondsUntil(page, ".chart-card:not(:has(progress))", () => Promise.resolve())} ms`,
  );

  await page.close();

  page = await open("view=figures");
  await page.locator("progress").waitFor();
  console.log(`All of figure 1: ${await millisecondsUntil(page, ".figure:not(:has(progress))")} ms`);
  await page.close();
  page = await open(`view=rules&${LONG_RING}`);
  await page.locator(".bars li").first().waitFor();
  const rank = () => page.getByRole("link", { name: "Rank" }).click();
  console.log(`First ranking, 4096 cells: ${await millisecondsUntil(page, ".rank-card td", rank)} ms`);
  await page.close();
  for (const density of [0.1, 1]) {
    page = await open(`length=1000000&trucks=0.05&density=${density}`);
    console.log(`Clicks at a million cells and density ${density}, in ms:`, await clickTimes(page));
    await page.close();
  }

  page = await open("view=figures&figure=plug");
  await page.locator(".panels svg").first().waitFor();
  /** @type {number[]} */
  const waits = [];
  for (const entry of await page.locator(".contents > *").all()) {
    const drawn = `.book:has(.contents > :nth-child(${waits.length + 1})[aria-current]) .panels svg`;
    waits.push(await millisecondsUntil(page, drawn, () => entry.click()));
  }
  console.log(`First curves of a figure: median ${quantile(waits, 0.5)} ms, slowest ${quantile(waits, 1)} ms`);
}
