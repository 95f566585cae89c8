// Playwright drives only its own build of Firefox, so an installed one is driven through WebDriver BiDi.
import { launch } from "puppeteer-core";
import { expect, PAGE, Simulation, SMALL, test } from "./support.js";

test("the main path works in Firefox", async () => {
  const browser = await launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX_PATH,
    defaultViewport: { width: 1366, height: 768 },
  });
  try {
    const [page, errors] = [await browser.newPage(), []];
    page.on("pageerror", (error) => errors.push(String(error)));
    const text = (selector) =>
      expect.poll(() => page.evaluate((it) => document.querySelector(it)?.textContent ?? "", selector));
    const click = async (words) =>
      (await page.waitForSelector(`::-p-xpath(//*[self::button or self::a][normalize-space()="${words}"])`)).click();

    await page.goto(`${PAGE}#${SMALL}`);
    await text("output[name=step]").toMatch(/^\d\d+$/);
    await page.waitForSelector("svg[aria-label*='if all were trucks: highest']");
    await click("Pause");
    await click("Reset");
    for (let step = 0; step < 12; step++) await page.click("[title=Step]");
    const simulation = new Simulation(SMALL);
    simulation.step(6);
    simulation.step(6);
    await text("output[name=flow]").toBe(simulation.flow().toFixed(3));
    const hasOrange = (canvas) =>
      new Uint32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer).includes(
        0xff086aec,
      );
    expect([await page.$eval(".close-up canvas", hasOrange), await page.$eval(".ring canvas", hasOrange)]).toEqual([
      true,
      true,
    ]);

    await page.focus(".slider input[type=range]");
    await page.keyboard.press("ArrowRight");
    await text("output[name=vehicles]").toBe("66");
    await click("Ask a driver");
    await text(".inspector .sentence").toMatch(/^I (want|am)/);
    await click("Compare");
    await text(".compare .sentence").toContain("carries");
    await click("Lessons");
    await click("Some cars come to a full stop.");
    await click("Skip to the result");
    await text(".part h3").toContain("You were right");
    await click("Rules");
    await (await page.waitForSelector(".cm-content")).click();
    await page.keyboard.press("End");
    await page.keyboard.type(" or even");
    await page.waitForSelector(".cm-tooltip-autocomplete");
    await page.keyboard.press("Enter");
    await text(".cm-content").toMatch(/vmax or even_step$/);
    await click("Undo");
    await text(".cm-content").toMatch(/vmax or even$/);
    await click("Figures");
    await page.waitForSelector("svg[aria-label*='two lanes: highest']");
    expect([errors, await page.$(".message")]).toEqual([[], null]);
  } finally {
    await browser.close();
  }
});
