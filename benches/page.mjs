// How the page feels: its start, its first curves, and its frames while the workers are busy.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { root } from "../scripts/shell.mjs";
import { COMPARED, ROADS } from "./studies.mjs";

const PAGE = pathToFileURL(`${root}/dist/index.html`).href;
const LONG_RING = "density=0.1&p=0.4&trucks=0.05&length=4096";
const FOUR_ROADS = "view=compare&compare=symmetric,asymmetric,sequential,anticipation";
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

/** @param {string | undefined} release */
function pagesOf(release) {
  return [root, ...(release ? [release] : [])].map((folder) => pathToFileURL(`${folder}/dist/index.html`).href);
}

/** Runs in the page, and notes when its view is first there. */
function markTheView() {
  new MutationObserver((_, observer) => {
    if (!document.querySelector("main")) return;
    performance.mark("view");
    observer.disconnect();
  }).observe(document, { childList: true, subtree: true });
}

/** Until a view's results are final, from the page's opening and from the view's, as medians of three turns.
 * @param {Browser} browser @param {string | undefined} release A built checkout, whose page takes turns with ours. */
export async function benchVerdicts(browser, release) {
  const views = {
    Explore: ["", ".chart-card:has(svg[role=img])"],
    Compare: [`view=compare&compare=${COMPARED.join(",")}&`, ".table-card:has(td)"],
    Rank: ["view=rules&task=rank&", ".rank-card:has(td)"],
  };
  const pages = pagesOf(release);
  /** @type {Record<string, object>} */
  const table = {};
  for (const [road, link] of Object.entries(ROADS)) {
    for (const [view, [keys, card]] of Object.entries(views)) {
      const times = pages.map(() => /** @type {number[][]} */ ([]));
      for (let turn = 0; turn < 3 * pages.length; turn++) {
        const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
        await page.addInitScript(markTheView);
        await page.goto(`${pages[turn % pages.length]}#${keys}${link}`);
        const end = await millisecondsUntil(page, `${card}:not(:has(progress))`);
        const shown = await page.evaluate(() => performance.getEntriesByName("view")[0].startTime);
        times[turn % pages.length].push([end, end - shown]);
        await page.close();
      }
      const [own, other] = times.map((turns) =>
        [0, 1].map((start) =>
          quantile(
            turns.map((turn) => turn[start]),
            0.5,
          ),
        ),
      );
      const ratio = (/** @type {number} */ start) => Number((other[start] / own[start]).toFixed(2));
      const beside = release && { "the release (ms)": other[0], "times as fast": ratio(0), "once loaded": ratio(1) };
      table[`${view}, ${road}`] = { "final after (ms)": own[0], ...beside };
    }
  }
  console.table(table);
}

/** The main thread's mean processor time for a frame, once the workers are idle, as the median of three turns.
 * @param {Browser} browser @param {string | undefined} release */
export async function benchFrames(browser, release) {
  const FRAMES = 240;
  const pages = pagesOf(release);
  /** @type {Record<string, object>} */
  const table = {};
  for (const [name, keys] of Object.entries({ Explore: "", Compare: "view=compare", "four roads": FOUR_ROADS })) {
    const costs = pages.map(() => /** @type {number[]} */ ([]));
    const rates = pages.map(() => /** @type {number[]} */ ([]));
    for (let turn = 0; turn < 3 * pages.length; turn++) {
      const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
      await page.goto(`${pages[turn % pages.length]}#${keys}&${ROADS["the opening road"]}`);
      await page.waitForSelector("progress", { state: "attached" });
      await millisecondsUntil(page, "main:not(:has(progress))");
      // The pages got there at different moments of the run.
      await page.getByRole("button", { name: "Reset", exact: true }).click();
      await page.waitForTimeout(3000);
      const session = await page.context().newCDPSession(page);
      await session.send("Performance.enable", { timeDomain: "threadTicks" });
      const busy = async () =>
        (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")?.value ?? 0;
      const before = await busy();
      const milliseconds = await page.evaluate(async (frames) => {
        const start = await new Promise(requestAnimationFrame);
        for (let frame = 1; frame < frames; frame++) await new Promise(requestAnimationFrame);
        return (await new Promise(requestAnimationFrame)) - start;
      }, FRAMES);
      costs[turn % pages.length].push((1000 * ((await busy()) - before)) / FRAMES);
      rates[turn % pages.length].push((1000 * FRAMES) / milliseconds);
      await page.close();
    }
    const [own, other] = costs.map((turns) => quantile(turns, 0.5));
    table[name] = {
      "frames/s": Number(quantile(rates[0], 0.5).toFixed(1)),
      "work (ms)": Number(own.toFixed(2)),
      ...(release && { "over the release's": Number((own / other).toFixed(2)) }),
    };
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
  const scenes = {
    Explore: "",
    "Explore, 4096 cells": LONG_RING,
    "Compare, four roads": FOUR_ROADS,
    "four roads, 4096 cells": `${FOUR_ROADS}&${LONG_RING}`,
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
