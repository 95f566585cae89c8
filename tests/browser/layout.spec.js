// Every view on laptops and projectors: nothing overlaps, no picture is crushed, and what matters is in sight.
import { english } from "../../www/text/en/index.ts";
import german from "../../www/text/translations/de.ts";
import { expect, test } from "./support.js";

const SCREENS = [
  { width: 1366, height: 768, size: "normal" },
  { width: 1280, height: 720, size: "normal" },
  { width: 1280, height: 720, size: "projector" },
  { width: 1024, height: 768, size: "normal" },
  { width: 1024, height: 768, size: "projector" },
];
const TEXTS = { en: english, de: german };
const EVERY_CASE = SCREENS.flatMap((screen) => Object.keys(TEXTS).map((language) => ({ ...screen, language })));
/** Each size of screen once, unless there is time for all. */
const CASES = process.env.LONG ? EVERY_CASE : [EVERY_CASE[0], EVERY_CASE[4], EVERY_CASE[9]];
const FOUR_ROADS = "view=compare&compare=symmetric,asymmetric,sequential,anticipation";
/** In pixels. */
const LEAST_HEIGHTS = { ".close-up": 64, ".space-time": 90, ".ring": 160, ".chart": 130 };

/** Runs in the page. Words, controls and pictures that lie on one another, or pictures that are too low. */
function flaws(leastHeights) {
  const all = (selector) =>
    [...document.querySelectorAll(selector)].filter((it) => it.checkVisibility() && !it.closest(".unseen"));
  const parts = all("h1, h2, h3, p, li, dt, dd, label, th, td, button, select, input, canvas, .chart > svg[role=img]");
  const overlaps = (items) =>
    items.flatMap((one, index) =>
      items.slice(0, index).flatMap((other) => {
        const [a, b] = [one, other].map((it) => it.getBoundingClientRect());
        const [across, down] = [
          Math.min(a.right, b.right) - Math.max(a.left, b.left),
          Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top),
        ];
        return across > 2 && down > 3 && !other.contains(one)
          ? [`${one.outerHTML.slice(0, 90)} on ${other.outerHTML.slice(0, 90)}`]
          : [];
      }),
    );
  const spilt = all(
    ".slider, .card-note, .legend, .readouts, .readouts dd, .averages, .card-bar, .rank-card, figcaption",
  ).filter((it) => it.scrollWidth > it.clientWidth + 1);
  const crushed = Object.entries(leastHeights).flatMap(([selector, least]) =>
    all(selector).filter((it) => it.clientHeight < least),
  );
  return [
    ...overlaps(parts.filter((it) => !it.matches(".event") && !it.closest(".reasons"))),
    ...overlaps(all(".chart text")),
    ...spilt.map((it) => `${it.className} spills: ${it.textContent}`),
    ...crushed.map((it) => `${it.className} is ${it.clientHeight} high`),
    ...(document.documentElement.scrollWidth > innerWidth ? ["the page scrolls sideways"] : []),
  ];
}

async function check(app, ...inSight) {
  await app.frames();
  expect(await app.page.evaluate(flaws, LEAST_HEIGHTS)).toEqual([]);
  for (const selector of inSight) {
    for (const part of await app.page.locator(`${selector}:visible`).all())
      await expect(part).toBeInViewport({ ratio: 0.99 });
    await expect(app.page.locator(selector).first()).toBeVisible();
  }
}

for (const { size, language, ...viewport } of CASES) {
  const t = TEXTS[language];
  test(`every view works at ${viewport.width}×${viewport.height}, ${size}, ${language}`, async ({ app, page }) => {
    await page.setViewportSize(viewport);
    await app.prefer({ size, language });
    const fits = async () =>
      expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(viewport.height);

    await app.open();
    await page.locator(".curve-labels").waitFor();
    const controls = page.locator(":is(a, button, input, select, [tabindex]):visible");
    expect(await controls.count()).toBeLessThanOrEqual(20);
    await app.button(t.time.pause).click();
    await app.steps(100, t.time.step);
    await check(app, ".close-up", ".ring", ".space-time", ".chart", ".controls");
    expect((await app.slider(t.time.timeline).boundingBox()).width).toBeGreaterThan(300);
    await fits();
    await app.button(t.closeUp.ask).click();
    await check(app, ".answers li", ".inspector button");
    await fits();

    await app.button(t.things.open).click();
    for (const thing of ["light", "limit", "detector"]) {
      await app.button(t.things.names[thing]).click();
      await app.steps(61, t.time.step);
      await check(app, ".close-up", ".road-tools", ".thing-card input", ".controls");
      await fits();
    }

    for (const [lesson, watched] of [
      [1, ".space-time"],
      [3, ".close-up"],
      [10, ".space-time"],
      [9, ".close-up"],
    ]) {
      await app.open(`view=lessons&lesson=${lesson}`);
      await check(app, ".options button");
      await page.locator(".options button").first().click();
      await check(app, ".part", watched);
    }
    await app.button(t.lessons.skip).click();
    await check(app, ".finding", ".slider", ".close-up");

    for (const figure of ["plug", "asymmetric&figure.length=100"]) {
      await app.open(`view=figures&figure=${figure}`);
      await page.locator(".chart text").first().waitFor();
      await check(app, ".chart");
    }

    for (const link of ["view=compare", FOUR_ROADS]) {
      await app.openPaused(`${link}&length=60`);
      await app.refine();
      await expect(app.sentence).toContainText(t.compare.longRun);
      await check(app, ".sentence", ".close-up", ".slider input");
    }
  });
}

test("on a phone, Compare keeps its cars and lessons show what they say to watch", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.openPaused(FOUR_ROADS);
  await expect(page.locator(".close-up:visible")).toHaveCount(4);
  await expect(app.sentence).toBeInViewport({ ratio: 1 });
  for (const lesson of [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 13, 14, 15]) {
    await app.open(`view=lessons&lesson=${lesson}`);
    await page.getByLabel("Lesson", { exact: true }).last().waitFor();
    await page.locator(".options button").first().click();
    await check(app, ".part > p:first-of-type", [1, 10, 13].includes(lesson) ? ".space-time" : ".close-up");
  }
});

test("on a phone, the longest words and units fit in a lesson and in the ranking", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.prefer({ language: "de", "unit-system": "model" });
  await app.open("view=lessons&lesson=1");
  await page.locator(".options button").first().click();
  await check(app);
  await app.open("view=rules&task=rank&density=0.1&trucks=0.1&length=80&to_left=gap < hope and gap_other > gap");
  await app.refine();
  await page.getByText(german.workshop.bold).waitFor();
  await check(app);
});
