// Old browsers, lost canvases, forced colours and limits on the history.
import { expect, PAGE, Simulation, SMALL, test } from "./support.js";

const TROUBLES = {
  "lacks SIMD": () => {
    const { compile } = WebAssembly;
    // Cut short, the engine is refused as one with unknown instructions is. The empty module still passes.
    WebAssembly.compile = (bytes) => compile(bytes.slice(0, 1000));
  },
  "gave a wrong answer": () => {
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...sources) => {
      const exports = { ...(await instantiate(...sources)).exports, computes_rightly: () => 0 };
      return Object.create(WebAssembly.Instance.prototype, { exports: { value: exports } });
    };
  },
};

for (const [message, cause] of Object.entries(TROUBLES)) {
  test(`a browser that ${message} is led to the file without SIMD, which has the same runs`, async ({ app, page }) => {
    await page.addInitScript(`if (location.pathname.endsWith("index.html")) (${cause})()`);
    await page.goto(`${PAGE}#${SMALL}&step=400&paused=1`);
    await expect(app.alert).toContainText(message);
    await page.getByRole("link", { name: "no-simd.html" }).click();
    await expect(app.output("step")).toHaveText("400");
    const simulation = new Simulation(SMALL);
    simulation.step(400);
    expect((await app.scene()).roads[0].cell).toEqual(simulation.vehicles().map(({ cell }) => cell));
  });
}

test("without roundRect trucks look the same", async ({ app, page }) => {
  await app.openPaused(SMALL);
  const usual = (await app.truckPixels(app.closeUp)).length;
  await page.addInitScript(() => delete CanvasRenderingContext2D.prototype.roundRect);
  await page.reload();
  await app.closeUp.waitFor();
  expect((await app.truckPixels(app.closeUp)).length / usual).toBeCloseTo(1, 1);
});

test("a paused road is painted anew after a lost context, and for another pixel ratio", async ({ app, page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    window.canvases = new Set();
    HTMLCanvasElement.prototype.getContext = function (...kind) {
      return window.canvases.add(this) && getContext.apply(this, kind);
    };
  });
  await app.openPaused(`${SMALL}&step=100`);
  await expect(app.output("step")).toHaveText("100");
  const orange = () =>
    Promise.all([app.closeUp, app.ring, app.spaceTime].map(async (it) => (await app.truckPixels(it)).length));
  const before = await orange();
  await page.evaluate(() => {
    for (const canvas of window.canvases) canvas.getContext("2d").reset();
    for (const canvas of window.canvases) canvas.dispatchEvent(new Event("contextrestored"));
  });
  expect(await orange()).toEqual(before);
  const tools = await page.context().newCDPSession(page);
  await tools.send("Emulation.setDeviceMetricsOverride", {
    width: 1366,
    height: 768,
    deviceScaleFactor: 2,
    mobile: false,
  });
  // Emulation changes the ratio at once, but media queries hear of it only with the next change of media.
  await page.emulateMedia({ colorScheme: "light", contrast: "more" });
  await expect.poll(() => app.ring.evaluate((canvas) => Math.round(canvas.width / canvas.clientWidth))).toBe(2);
});

test("forced colours keep slider tracks, the current view and pressed buttons", async ({ app, page }) => {
  await page.emulateMedia({ forcedColors: "active" });
  await app.openPaused(SMALL);
  await app.more();
  await expect(app.slider("Density")).toHaveCSS("background-image", /linear-gradient/);
  const ground = (it) => it.evaluate((it) => getComputedStyle(it).backgroundColor);
  const marked = await ground(page.locator("header [aria-current]"));
  expect([await ground(app.button("Road")), await ground(app.button("More"))]).toEqual([marked, marked]);
  expect([await ground(app.button("Numbers")), await ground(page.locator("body"))]).not.toContain(marked);
});

test("a held key makes one history entry, stays within WebKit's limit, and leaves its last seed", async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    window.writes = [];
    for (const method of ["pushState", "replaceState"]) {
      const write = history[method].bind(history);
      history[method] = (...entry) => (window.writes.push(method), write(...entry));
    }
  });
  await app.openPaused("length=50");
  const press = (repeat) =>
    page.evaluate((repeat) => {
      for (let time = 0; time < 150; time++)
        dispatchEvent(new KeyboardEvent("keydown", { key: "n", repeat: repeat && time > 0 }));
      dispatchEvent(new KeyboardEvent("keyup", { key: "n" }));
    }, repeat);
  await app.more();
  await press(true);
  expect(await page.evaluate(() => window.writes.filter((method) => method === "pushState").length)).toBe(1);
  await press(false);
  await expect.poll(() => app.link().seed).toBe(await page.getByRole("textbox", { name: "Random seed" }).inputValue());
  expect(await page.evaluate(() => window.writes.length)).toBeLessThan(60);
});
