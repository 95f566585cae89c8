import axe from "axe-core";
import { expect, SMALL, STUCK, test } from "./support.js";

const shown = (app, selector) => expect(app.page.locator(selector).first()).toBeVisible();

/** Each view, and the states within it that bring other controls. */
const TOURS = {
  async explore(app, check) {
    await app.openPaused(`${SMALL}&densty=1`);
    await shown(app, ".chart svg");
    await check();
    await app.button("Dismiss").click();
    for (const menu of ["Share", "Settings", "? Help and shortcuts"]) {
      await app.button(menu).click();
      await check();
      await app.page.keyboard.press("Escape");
    }
    for (const part of ["Road", "Numbers", "Pictures"]) {
      await app.more(part);
      await check();
    }
    await app.page.getByLabel("Chart", { exact: true }).selectOption("waits");
    await app.page.keyboard.press("Escape");
    await app.page.getByLabel("Rule set").selectOption("lane-inversion");
    await app.button("Ask a driver").click();
    await app.page.getByText("Exact working").click();
    await check();
    for (const actions of [["Slow motion"], ["Previous", "Drive"]]) {
      for (const action of actions) await app.button(action).click();
      await check();
    }
  },
  async "changing the road"(app, check) {
    await app.openPaused(`${SMALL}&lanes=3&detector=5&closure=2:40-50`);
    await app.steps(130);
    await app.button("Change the road").click();
    for (const index of [1, 2]) {
      await app.page.getByLabel("Things on the road").selectOption({ index });
      await check();
    }
  },
  async embedded(app, check) {
    await app.openPaused(`${SMALL}&embed=1`);
    await check();
  },
  async compare(app, check) {
    await app.openPaused("length=60&view=compare&compare=symmetric,temporary-anticipation,none&road2.lanes=1");
    await shown(app, "td");
    await shown(app, ".chart svg");
    await check();
    await app.button("Own settings").first().click();
    await check();
    await app.page.keyboard.press("Escape");
    // Workers that get no orders leave the table outdated for as long as the check takes.
    await app.page.evaluate(() => (Worker.prototype.postMessage = () => {}));
    await app.slider("Density").fill("0.3");
    await shown(app, "table.outdated");
    await check();
  },
  async lessons(app, check) {
    await app.openPaused("view=lessons&lesson=keep-right");
    for (const action of ["The second.", "Skip to the result"]) {
      await check();
      await app.button(action).click();
    }
    await check();
    await app.open("view=lessons&lesson=plug");
    await app.button("About 6 cells.").click();
    await check();
  },
  async rules(app, check) {
    await app.openPaused(`view=rules&challenge=calm`);
    await app.page.getByRole("textbox").first().fill("gap < 3 or hoep");
    await shown(app, ".challenge-result .verdict");
    await check();
    await app.open(`view=rules&${SMALL}`);
    await app.button("Ask a driver").click();
    await app.button("All words").click();
    await check();
    await app.button("Settings").click();
    await app.button("My work…").click();
    await check();
    await app.button("Close").click();
    await app.page.keyboard.press("Escape");
    await app.open("view=rules&task=some&length=40");
    await shown(app, ".curve-labels");
    await check();
    await app.open(`view=rules&task=rank&length=40&trucks=0.2`);
    await app.refine();
    await shown(app, ".tile");
    await check();
  },
  async figures(app, check) {
    for (const figure of ["asymmetric&figure.length=100", "plug", "own&length=50&own.by=lanes&own.by_values=1,2"]) {
      await app.openPaused(`view=figures&figure=${figure}`);
      if (figure.startsWith("own")) await app.refine();
      await shown(app, ".chart svg");
      await check();
    }
  },
};

const overflow = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

function smallTargets(page) {
  return page.locator("button, a, select, input").evaluateAll((controls) =>
    controls.flatMap((control) => {
      const { width, height } = (
        control.type === "checkbox" ? control.closest("label") : control
      ).getBoundingClientRect();
      return control.checkVisibility() && Math.min(width, height) < 43.9 ? [control.outerHTML.slice(0, 120)] : [];
    }),
  );
}

async function violations(page, options) {
  const { violations } = await page.evaluate(
    (options) => window.axe.run({ resultTypes: ["violations"], ...options }),
    options,
  );
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`));
}

/** The second is a laptop's screen at 200 % zoom. */
const NARROW = [
  { width: 390, height: 844 },
  { width: 683, height: 384 },
];

for (const [name, tour] of Object.entries(TOURS)) {
  test(`${name}: axe finds nothing, light or dark, and narrow screens fit, with targets of 44`, async ({
    app,
    page,
  }) => {
    const laptop = page.viewportSize();
    await page.addInitScript(axe.source);
    await tour(app, async () => {
      expect(await violations(page)).toEqual([]);
      await page.emulateMedia({ colorScheme: "dark" });
      await app.frames();
      expect(await violations(page, { runOnly: ["color-contrast", "link-in-text-block"] })).toEqual([]);
      for (const viewport of NARROW) {
        await page.setViewportSize(viewport);
        await app.frames();
        // A low frame has room for its controls only if they are smaller.
        const small = name === "embedded" && viewport.height < 700 ? [] : await smallTargets(page);
        expect([viewport, await overflow(page), small]).toEqual([viewport, 0, []]);
      }
      await page.emulateMedia({ colorScheme: "light" });
      await page.setViewportSize(laptop);
      await app.frames();
    });
  });
}

test("with reduced motion it starts paused", async ({ app }) => {
  await app.openPaused();
  await app.frames(30);
  await expect(app.button("Play")).toBeVisible();
  await expect(app.output("step")).toHaveText("0");
});

test("every stop of the Tab key shows its focus", async ({ app, page }) => {
  await app.openPaused(SMALL);
  await shown(app, ".chart svg");
  const outlines = [];
  do {
    await page.keyboard.press("Tab");
    outlines.push(await page.evaluate(() => getComputedStyle(document.activeElement).outlineStyle));
  } while (!(await app.button("More").evaluate((button) => button === document.activeElement)) && outlines.length < 80);
  expect(new Set(outlines)).toEqual(new Set(["solid"]));
  expect(outlines.length).toBeGreaterThan(15);
});

test("projector mode has larger type and thicker lines, and is remembered", async ({ app, page }) => {
  const sizes = async () => [
    (await page.getByText("Truck fraction").boundingBox()).height,
    Number(await page.locator("path.settled").first().getAttribute("stroke-width")),
  ];
  await app.openPaused(SMALL);
  const [type, line] = await sizes();
  await app.button("Settings").click();
  await page.getByLabel("Projector mode").check();
  await page.reload();
  const [largeType, thickLine] = await sizes();
  expect(Math.min(largeType / type, thickLine / line)).toBeGreaterThan(1.25);
  expect(await overflow(page)).toBe(0);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a tap selects a truck", async ({ app, page }) => {
    await app.openPaused(SMALL);
    const { x, y } = await app.frontTruck();
    await page.touchscreen.tap(x, y);
    await expect(page.getByRole("heading", { name: /^Truck at/ })).toBeVisible();
  });

  test("a finger drags a truck into the other lane, and the page stays put", async ({ app, page }) => {
    await app.openPaused("length=60");
    await app.openScene(STUCK);
    await app.button("Dismiss").click();
    const [{ x, y }, tools] = [await app.frontTruck(), await page.context().newCDPSession(page)];
    const touch = (type, touchPoints) => tools.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", [{ x, y }]);
    for (let up = 5; up <= 45; up += 5) await touch("touchMove", [{ x, y: y - up }]);
    await touch("touchEnd", []);
    expect(await page.evaluate(() => scrollY)).toBe(0);
    const [{ id, lane }] = (await app.scene()).roads;
    expect(lane[id.indexOf(0)]).toBe(1);
  });

  for (const view of ["explore", "compare"]) {
    test(`in ${view} a road stays in sight at every slider`, async ({ app, page }) => {
      await app.openPaused(`${SMALL}&view=${view}`);
      for (const slider of await page.getByRole("slider").all()) {
        await slider.evaluate((slider) => slider.scrollIntoView({ block: "center" }));
        await expect(view === "explore" ? app.closeUp : page.locator(".close-up canvas").last()).toBeInViewport({
          ratio: 0.95,
        });
      }
    });
  }
});
