// A figure of one's own, and lessons as links, on paper and to hand in.
import { csvParse } from "d3-dsv";
import { expect, Simulation, test, twolane } from "./support.js";

const choose = (page, name, option) => page.getByRole("combobox", { name, exact: true }).selectOption(option);

test("the error of 100-step runs falls with the root of their number, as the command has it too", async ({
  app,
  page,
}) => {
  await app.open("view=figures&figure=own");
  await choose(page, "Start from an example…", "errors");
  await expect(page.getByRole("heading", { name: "Standard error of the flow against repeats" })).toBeVisible();
  await app.finished();
  const rows = await app.csv("Standard error of the flow against repeats");
  const errorAt = (repeats) => rows.find(({ x }) => x === repeats).y_error;
  expect(errorAt(100) / errorAt(1000) / Math.sqrt(10)).toBeCloseTo(1, 0);
  const command = await page.getByRole("textbox", { name: "Command line" }).inputValue();
  const printed = csvParse(twolane(...command.replaceAll('"', "").split(" ").slice(1)));
  expect(printed.map((row) => [+row.flow, +row.flow_error])).toEqual(rows.map((row) => [row.y, row.y_error]));

  const third = new Simulation("lanes=1&length=50&vehicles=25&vmax=2&p=0.5&seed=3");
  third.step(100);
  third.step(100);
  const shown = await page.locator("tbody tr td:last-child").first().textContent();
  expect(shown.split(/\s/)[2]).toBe(third.flow().toFixed(5));
  expect((await app.csv("Each repeat"))[2]).toMatchObject({ repeat_seed: 3, repeat_y: third.flow() });
});

test("a figure is put together by hand, refuses a bad list, and comes back from its link", async ({ app, page }) => {
  await app.open("view=figures&figure=own&lanes=1&length=50&p=0");
  await choose(page, "Measure", "detector_flow");
  await app.type("Measured steps", "3600");
  await choose(page, "A curve for each", "length");
  await app.type("Values of the curves", "10, 50");
  await app.type(/^Values$/, "1:0:0.1");
  await expect(app.alert).toContainText('Density cannot be "1:0:0.1": it must be a list of values, or a rising range');
  await app.type(/^Values$/, "0,1:0,5:0,4");
  await page.goto(await page.getByRole("textbox", { name: "Link" }).inputValue());
  await page.reload();
  await page.locator("main").waitFor();
  await app.refine();
  await expect(page.getByText("Finished.")).toBeVisible();
  const rows = await app.csv("Flow past a detector against density");
  expect(rows.map(({ length, x, steps }) => [length, x, steps].join())).toEqual([
    "10,0.1,3600",
    "10,0.5,3600",
    "50,0.1,3600",
    "50,0.5,3600",
  ]);
  for (const { x, y } of rows) expect(y).toBeCloseTo(Math.min(5 * x, 1 - x), 2);
  await page.getByRole("link", { name: "Explore" }).click();
  await expect(page.getByText("A 375 m loop")).toBeVisible();
});

test("a number of vehicles replaces the density until the slider moves", async ({ app }) => {
  await app.openPaused("lanes=1&length=10&vehicles=7");
  await expect(app.output("vehicles")).toHaveText("7");
  await app.more();
  await app.type("Length of the road", "0.15");
  await expect.poll(app.link).toMatchObject({ vehicles: "7", length: "20" });
  await app.slider("Density").fill("0.5");
  await expect(app.output("vehicles")).toHaveText("10");
});

test("a lesson's link keeps its task's settings, and its answers can be handed in", async ({ app, page }) => {
  await app.open("view=lessons&lesson=platoon&seed=1");
  await app.button("Nearly as fast as ever.").click();
  await app.button("Skip to the result").click();
  const finding = await page.locator(".finding").textContent();
  await app.slider("Density").fill("0.3");
  await expect.poll(app.link).toMatchObject({ "lesson.density": "0.3" });
  const answers = (await app.download("My answers as TXT")).toString();
  // Someone who has not done the lesson opens the link at its task.
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await expect(app.slider("Density")).toHaveValue("0.3");
  await expect(app.output("vehicles")).toHaveText("120");
  await expect(page.locator(".lead .caption")).toHaveCount(0);
  await page.getByRole("link", { name: "Start this lesson" }).click();
  await expect(page.locator(".lead .caption")).toBeVisible();
  await expect(app.output("vehicles")).toHaveText("16");
  expect(answers).toContain(
    `My prediction: Nearly as fast as ever.\r\nResult: As slow as the truck. ${finding} (seed 1)`,
  );
});

test("every lesson prints on one page, in both languages", async ({ app, page }) => {
  for (let lesson = 1; lesson <= 15; lesson++) {
    await app.openPaused(`view=lessons&lesson=${lesson}&lang=${lesson % 2 ? "de" : "en"}`);
    await app.frames();
    const pages = (await page.pdf({ format: "Letter" })).toString("latin1").match(/\/Type\s*\/Page\b/g);
    expect([lesson, pages.length]).toEqual([lesson, 1]);
  }
});

test("a figure that fills a wide screen prints with letters that can be read", async ({ app, page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await app.open("view=figures&figure=lane-inversion&figure.length=100");
  const label = page.locator(".chart text").first();
  await label.waitFor();
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  await page.setViewportSize({ width: 690, height: 1000 });
  expect((await label.boundingBox()).height).toBeGreaterThan(11);
});

test("charts print whole, dark on white", async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await app.openPaused("length=100&trucks=0.1");
  await page.getByRole("img", { name: /highest/ }).waitFor();
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  await page.setViewportSize({ width: 690, height: 1000 });
  const outside = await page.locator(".chart text").evaluateAll((labels) =>
    labels.filter((label) => {
      const [own, card] = [label, label.closest(".card")].map((it) => it.getBoundingClientRect());
      return own.right > card.right || own.bottom > card.bottom || card.right > innerWidth;
    }),
  );
  expect(outside).toEqual([]);
  await expect(page.locator("body")).toHaveCSS("color", "rgb(29, 35, 43)");
  expect((await app.truckPixels(app.ring)).length).toBeGreaterThan(0);
});
