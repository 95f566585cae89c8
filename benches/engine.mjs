// The speed of the page's own engine, as ratios within one run in one browser.
import { join } from "node:path";
import { root } from "../scripts/shell.mjs";

const RULE_SETS = ["symmetric", "asymmetric", "anticipation", "sequential"];
const SETTINGS = { length: 4096, density: 0.1, p: 0.4, trucks: 0.05 };
const CHANGED_ROADS = {
  "four lanes": { lanes: 4 },
  "a closure, a limit and a light": { closure: "1:400-440", limit: "2:1400-1500", light: "30/30:2800" },
  "open, with a ramp": { inflow: 0.25, ramp: "0.1:2000-2030" },
  "a group": { group: 0.3, group_p: 0.1, group_vmax: 4 },
  "a group with a written rule": { group: 0.3, group_to_left: "gap < hope and gap_other > gap" },
};

/** @param {import("@playwright/test").Browser} browser @param {string | undefined} yardstick
 * @param {string | undefined} release A built checkout. */
export async function benchEngine(browser, yardstick, release) {
  /** A fresh page for each race, so that no code is tuned to an earlier one.
   * @param {Parameters<typeof import("./timing.mjs").race>[0]} contestants @returns {Promise<number[]>} */
  async function race(contestants) {
    const page = await browser.newPage();
    // Every request is answered from the disk, so nothing listens at this address.
    await page.route("**/*", (route) => {
      const { pathname } = new URL(route.request().url());
      if (pathname === "/") return route.fulfill({ contentType: "text/html", body: "" });
      if (release && pathname.startsWith("/release/"))
        return route.fulfill({ path: join(release, pathname.slice("/release".length)) });
      return route.fulfill({ path: pathname === "/yardstick.mjs" ? yardstick : join(root, pathname) });
    });
    await page.goto("http://localhost/");
    const rates = await page.evaluate(async ({ path, contestants }) => (await import(path)).race(contestants), {
      path: "/benches/timing.mjs",
      contestants,
    });
    await page.close();
    return rates;
  }

  const references = yardstick ? ["baseline", "yardstick"] : ["baseline"];
  const names = [...references, ...RULE_SETS];
  /** @type {Record<string, Record<string, number>>} */
  const ratios = {};
  for (const density of [0.05, 0.1, 0.3]) {
    const rates = await race(names.map((name) => ({ name, settings: { ...SETTINGS, density } })));
    references.forEach((reference, index) => {
      const row = names.map((name, column) => [name, Number((rates[column] / rates[index]).toFixed(1))]);
      ratios[`density ${density}, times the ${reference}`] = {
        "its million updates/s": Math.round(rates[index] / 1e6),
        ...Object.fromEntries(row),
      };
    });
  }
  console.table(ratios);

  const others = /** @type {const} */ ([
    "the package",
    "no-simd.html",
    "the road on show",
    "measuring plugs",
    ...(release ? /** @type {const} */ (["the release"]) : []),
  ]);
  const symmetric = { name: "symmetric", settings: SETTINGS };
  const [own, ...rates] = await race([symmetric, ...others.map((engine) => ({ ...symmetric, engine }))]);
  others.forEach((engine, index) => {
    console.log(`${engine} takes ${(own / rates[index]).toFixed(2)} times as long as a worker of index.html`);
  });

  for (const name of RULE_SETS) {
    const [short, ...long] = await race(
      [4096, 40_000, 400_000].map((length) => ({ name, settings: { ...SETTINGS, length } })),
    );
    const times = long.map((rate) => (short / rate).toFixed(2));
    console.log(`${name}: time per update at lengths 40,000 and 400,000, over that at 4096: ${times.join(" and ")}`);
  }

  /** @type {Record<string, Record<string, number>>} */
  const costs = {};
  for (const name of RULE_SETS) {
    const roads = [{}, ...Object.values(CHANGED_ROADS)];
    const [plain, ...changed] = await race(roads.map((road) => ({ name, settings: { ...SETTINGS, ...road } })));
    const row = Object.keys(CHANGED_ROADS).map((road, index) => [road, Number((plain / changed[index]).toFixed(2))]);
    costs[`${name}: time per update, over the plain road's`] = Object.fromEntries(row);
  }
  console.table(costs);

  for (const density of [0.05, 0.1, 0.3]) {
    // Without a text of its own, "custom" runs the symmetric rule.
    const [builtIn, written] = await race(
      ["symmetric", "custom"].map((name) => ({ name, settings: { ...SETTINGS, density } })),
    );
    console.log(`density ${density}: the symmetric rule as text takes ${(builtIn / written).toFixed(2)} times as long`);
  }
}
