// A student's work: in several tabs, without storage, on a shared computer, and as a release stored it.
import { readFileSync } from "node:fs";
import { App, expect, fromRoot, test } from "./support.js";

const RELEASED = JSON.parse(readFileSync(fromRoot("tests/fixtures/v2/storage.json"), "utf8"));
const SYMMETRIC = "gap < hope and gap_other > gap and gap_back >= vmax";
const editor = (page, side = "left") => page.getByRole("textbox", { name: `Rule for moving ${side}` });
const ticks = (page) => page.locator(".contents .done");
const stored = (page) => page.evaluate(() => ({ ...localStorage }));

async function finish(app, option = 1) {
  await app.page.locator(".options button").nth(option).click();
  await app.button("Skip to the result").click();
  return app.page.locator(".finding").textContent();
}

async function otherTab(app, fragment) {
  const other = new App(await app.page.context().newPage());
  other.page.on("pageerror", (error) => app.errors.push(error.stack));
  await other.openPaused(fragment);
  return other;
}

async function withReleasedWork(app, fragment) {
  await app.openPaused("view=lessons");
  await app.page.evaluate((items) => Object.assign(localStorage, items) && null, RELEASED);
  await app.page.goto("about:blank");
  await app.open(fragment);
}

async function saveWork({ page, button }) {
  const [file] = await Promise.all([page.waitForEvent("download"), button("Save my work").last().click()]);
  return readFileSync(await file.path(), "utf8");
}

async function openDialog(app) {
  if ((await app.button("Settings").getAttribute("aria-expanded")) === "false") await app.button("Settings").click();
  await app.page.getByRole("banner").getByRole("button", { name: "My work…" }).click();
}

function openWork(page, text) {
  const file = { name: "work.json", mimeType: "application/json", buffer: Buffer.from(text) };
  return page.locator(".my-work input").setInputFiles(file);
}

test("lessons finished in two tabs both count, in both tabs", async ({ app, page }) => {
  await app.openPaused("view=lessons&lesson=phantom-jam");
  const other = await otherTab(app, "view=lessons&lesson=platoon");
  const findings = [await finish(app), await finish(other)];
  for (const tab of [page, other.page]) await expect(ticks(tab)).toHaveCount(2);
  await page.reload();
  const answers = (await app.download("My answers as TXT")).toString();
  for (const finding of findings) expect(answers).toContain(finding);
});

test("drafts from two tabs both last, and a tab follows the other's typing", async ({ app, page }) => {
  await app.openPaused("view=rules&challenge=1");
  const other = await otherTab(app, "view=rules&length=50");
  await editor(page).fill("truck_ahead");
  await editor(other.page).fill("gap < 2");
  await other.page.getByRole("link", { name: /^1 / }).click();
  await expect(editor(other.page)).toHaveText("truck_ahead");
  await editor(page).fill("not truck");
  await editor(page).fill("not truck and");
  await expect(editor(other.page)).toHaveText("not truck and");
  await page.getByRole("link", { name: /^Write/ }).click();
  await expect(editor(page)).toHaveText("gap < 2");
});

test("full storage is told at once, and the work is stored when there is room again", async ({ app, page }) => {
  await app.openPaused("view=lessons&lesson=platoon");
  await page.evaluate(() => {
    for (let size = 1 << 23; size >= 1; size >>= 1) {
      try {
        localStorage.ballast = (localStorage.ballast ?? "") + "x".repeat(size);
      } catch {
        // A smaller piece may still fit.
      }
    }
  });
  const finding = await finish(app);
  await expect(app.alert).toContainText("storage is full");
  expect(JSON.parse(await saveWork(app)).answers.platoon).toMatchObject({ prediction: 1, finding });
  const other = await otherTab(app, "view=lessons");
  await other.page.evaluate(() => localStorage.removeItem("ballast"));
  await expect(app.alert).toHaveCount(0);
  await expect(ticks(other.page)).toHaveCount(1);
});

test("blocked storage is told at once, and the offered file opens again", async ({ app, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Access is denied", "SecurityError");
      },
    }),
  );
  await app.openPaused("view=rules&length=50");
  await expect(app.alert).toHaveCount(0);
  await editor(page).fill("gap < 2");
  await expect(app.alert).toContainText("does not let the page store anything");
  await app.button("Dismiss").click();
  await editor(page).fill("gap < 3");
  await expect(app.alert).toHaveCount(0);
  await page.getByRole("link", { name: "Lessons" }).click();
  const finding = await finish(app);
  const file = await saveWork(app);

  await page.goto("about:blank");
  await app.open("view=lessons");
  await expect(ticks(page)).toHaveCount(0);
  await app.openScene(file);
  await expect(page.locator(".finding")).toHaveText(finding);
  await page.getByRole("link", { name: "Rules" }).click();
  await expect(editor(page)).toHaveText("gap < 3");
});

test("a finished lesson reopens at the student's result, whatever the link's seed", async ({ app, page }) => {
  await app.openPaused("view=lessons&lesson=phantom-jam&seed=5");
  const finding = await finish(app, 0);
  await page.goto("about:blank");
  await app.open("view=lessons&lesson=phantom-jam");
  await expect(page.getByRole("heading", { name: /^Not quite/ })).toBeVisible();
  await expect(page.locator(".finding")).toHaveText(finding);
  expect(await app.number("step")).toBe(1200);
  await app.button("Do it again").click();
  await finish(app, 1);
  await app.button("Another run").click();
  await expect(page.locator(".options")).toBeVisible();
  expect((await app.download("My answers as TXT")).toString()).toContain("My prediction: Everyone is a little slower");
});

test("what the last release stored opens whole, and is left as it was", async ({ app, page }) => {
  const [answers, drafts] = ["lesson-answers", "rule-drafts"].map((key) => JSON.parse(RELEASED[`twolane.${key}`]));
  await withReleasedWork(app, "view=lessons&lesson=2");
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  await expect(page.locator(".achieved")).toHaveText(answers.platoon.achieved);
  const handedIn = (await app.download("My answers as TXT")).toString();
  for (const [name, { prediction, answer, finding, seed }] of Object.entries(answers)) {
    expect(handedIn).toContain(`${finding} (seed ${seed})`);
    await app.open(`view=lessons&lesson=${name}`);
    await expect(
      page.getByRole("heading", { name: prediction === answer ? /^You were right/ : /^Not quite/ }),
    ).toBeVisible();
  }
  await app.open("view=rules&length=50");
  await expect(editor(page)).toHaveText(drafts.own.left);
  await expect(editor(page, "right")).toHaveText(drafts.own.right);
  await expect.poll(app.link).toMatchObject(drafts.own.running);
  await page.getByRole("link", { name: /^2 .*3 of 3 stars/ }).click();
  await expect(editor(page)).toHaveText(`not truck and ${SYMMETRIC}`);
  await openDialog(app);
  await expect(page.getByRole("dialog")).toContainText("3 lessons finished, 2 rules written, 3 stars.");
  expect(await stored(page)).toEqual(RELEASED);
});

test("a fresh start clears every tab after a chance to save, and the file brings it all back", async ({
  app,
  page,
}) => {
  await withReleasedWork(app, "view=lessons&lesson=platoon&lesson.density=0.4");
  const other = await otherTab(app, "view=rules&challenge=2");
  await app.button("Start afresh…").click();
  await app.button("Cancel").click();
  expect(await stored(page)).toEqual(RELEASED);
  await app.button("Start afresh…").click();
  const file = await saveWork(app);
  await app.button("Clear all work").click();
  await expect(page.locator(".options")).toBeVisible();
  await expect(editor(other.page)).toHaveText(SYMMETRIC);
  await other.page.close();
  expect(Object.keys(await stored(page)).sort()).toEqual(
    ["csv", "language", "size", "theme", "unit-system"].map((key) => `twolane.${key}`),
  );
  await finish(app, 1);
  expect((await app.download("My answers as TXT")).toString()).toContain("My prediction: Halfway between");

  await openDialog(app);
  await openWork(page, file);
  await expect(page.getByRole("dialog")).toContainText("would replace 1 of the answers");
  await app.button("Replace and open").click();
  expect(await stored(page)).toMatchObject({ "twolane.rule-drafts": RELEASED["twolane.rule-drafts"] });
  await openDialog(app);
  expect(JSON.parse(await saveWork(app))).toEqual(JSON.parse(file));
});

test("the higher best score stays, between tabs and files, and a file without any still opens", async ({
  app,
  page,
}) => {
  const file = (more) =>
    JSON.stringify({ format: "twolane-work", version: 1, answers: {}, finished: {}, drafts: {}, stars: {}, ...more });
  await app.openPaused("view=lessons");
  const other = await otherTab(app, "view=lessons");
  for (const [tab, more] of [
    [app, { best: { calm: 0.38, "on-ramp": 4.1 } }],
    [other, { best: { calm: 0.37, "on-ramp": 4.2 } }],
    [app, { stars: { calm: 2 } }],
  ]) {
    await openDialog(tab);
    await openWork(tab.page, file(more));
    await expect(tab.page.getByRole("dialog")).toBeHidden();
  }
  await openDialog(app);
  expect(JSON.parse(await saveWork(app))).toMatchObject({ best: { calm: 0.38, "on-ramp": 4.2 }, stars: { calm: 2 } });
  expect(await stored(page)).toMatchObject({ "twolane.best.calm": "0.38" });
});

test("a bad file of work is refused whole, with its cause", async ({ app, page }) => {
  const good = { format: "twolane-work", version: 1, answers: {}, finished: { ban: true }, drafts: {}, stars: {} };
  const running = { to_left: "truck", to_right: "", motion: "flying" };
  await app.openPaused("view=lessons");
  await openDialog(app);
  for (const [text, cause] of [
    ["twolane: My answers", "This is not a file from"],
    [JSON.stringify(good).slice(0, -5), "cut off"],
    [JSON.stringify({ ...good, version: 2 }), "newer twolane"],
    [JSON.stringify({ ...good, answers: { ban: { finding: {} } } }), 'damaged at "answers.ban"'],
    [JSON.stringify({ ...good, drafts: { own: { left: "", right: null, running } } }), 'damaged at "drafts.own"'],
    [JSON.stringify({ ...good, stars: null }), 'damaged at "stars"'],
    [JSON.stringify({ ...good, best: { calm: "high" } }), 'damaged at "best.calm"'],
  ]) {
    await openWork(page, text);
    await expect(app.alert).toContainText(cause);
  }
  expect(await stored(page)).toEqual({});
});
