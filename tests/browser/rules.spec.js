import { expect, Simulation, test } from "./support.js";

const ROAD = "density=0.1&p=0.25&trucks=0.1&length=200";
const SYMMETRIC = "gap < hope and gap_other > gap and gap_back >= vmax";
const editor = (page, side = "left") => page.getByRole("textbox", { name: `Rule for moving ${side}` });
const running = async (app) => (await app.csv("Readouts"))[0];

test("switches and steppers write the text, and the road takes each edit without a restart", async ({ app, page }) => {
  await app.openPaused(`view=rules&${ROAD}`);
  await expect(editor(page)).toHaveText(SYMMETRIC);
  await page.keyboard.press(".");
  await page.getByRole("checkbox", { name: /room behind for any car/ }).uncheck();
  await page.getByRole("checkbox", { name: /I am a car/ }).check();
  await app.button("Raise the number in gap < hope").click();
  await page.getByLabel("Add a condition").selectOption("chance(0.5)");
  await app.button("Lower the number in chance(0.5)").click();
  const rule = "gap < hope + 1 and gap_other > gap and not truck and chance(0.4)";
  await expect(editor(page)).toHaveText(rule);
  await expect(page.getByRole("checkbox", { name: /room behind for any car/ })).not.toBeChecked();
  expect(await running(app)).toMatchObject({ rules: "custom", to_left: rule, step: 1 });
  await app.refine();
  await expect(app.sentence).toContainText("The price is cut-ins");

  await page.getByLabel("Start from").selectOption("Look ahead");
  await page.getByRole("checkbox", { name: /All of these/ }).uncheck();
  await expect(editor(page)).toHaveText("gap_other > gap and gap_back >= v_back");
  expect(app.link()).toMatchObject({ v: "2", rules: "custom", motion: "anticipating" });
});

test("typing has completion and help, and a mistake leaves the last good rule running", async ({ app, page }) => {
  await app.openPaused(`view=rules&${ROAD}`);
  await editor(page).fill("NOT truck &&\n");
  await editor(page).pressSequentially("gap_b");
  await expect(page.locator(".rule-editor .hint")).toContainText("gap_back: the room behind in the other lane");
  await page.keyboard.press("Enter");
  await editor(page).pressSequentially(" ≥ 2 or hoep = 1");
  await expect(app.alert).toContainText('"hoep" is not a known word. The nearest is hope.');
  await expect(page.locator(".rule-text mark")).toHaveText("hoep");
  expect((await running(app)).to_left).toBe("not truck and gap_back >= 2");

  const typed = "NOT truck &&\ngap_back ≥ 2 or hoep = 1";
  await page.getByRole("link", { name: "Explore" }).click();
  await expect(page.getByLabel("Rule set")).toHaveValue("custom");
  await page.getByRole("link", { name: "Rules" }).click();
  await expect(editor(page)).toHaveText(typed, { useInnerText: true });
  await page.goto("about:blank");
  await app.open("view=rules");
  await expect(editor(page)).toHaveText(typed, { useInnerText: true });
  await app.button("Use hope").click();
  await expect(app.alert).toHaveCount(0);
  await expect.poll(() => app.link().to_left).toBe("not truck and gap_back >= 2 or hope == 1");

  await editor(page).fill("hpoe > ");
  for (const letters of ["ga", "p"]) {
    await editor(page).pressSequentially(letters);
    await expect(page.getByRole("option", { name: /^gap_back/ })).toBeVisible();
    await expect(app.alert).toContainText('"hpoe" is not a known word');
  }
  await editor(page).fill("hope > ga");
  await expect(app.alert).toHaveCount(0);

  await editor(page).fill("<img src=x onerror=alert(1)>");
  await expect(page.locator("main img")).toHaveCount(0);
  await editor(page).fill("(".repeat(50_000));
  await expect(app.alert).toContainText("at most 2000 characters");
});

test("a link's rule comes before the draft, which can still be had", async ({ app, page }) => {
  await app.openPaused(`view=rules&${ROAD}`);
  await editor(page).fill("truck_ahead");
  await app.open(`view=rules&${ROAD}&to_left=gap < min(v + 1, 3)`);
  await expect(editor(page)).toHaveText("gap < min(v + 1, 3)");
  await page.getByLabel("Start from").selectOption("My last draft");
  await expect(editor(page)).toHaveText("truck_ahead");
});

test("a written rule runs in Explore as in the package, and its driver goes through it", async ({ app, page }) => {
  const scenario = `${ROAD}&rules=custom&to_left=-gap > -3 and gap_back >= 50`;
  await app.openPaused(scenario);
  await app.steps(1);
  const simulation = new Simulation(scenario);
  simulation.step(1);
  await expect(app.output("flow")).toHaveText(simulation.flow().toFixed(3));
  await app.steps(40);
  await app.button("Ask a driver").click();
  await expect(page.locator(".answers").first().locator("li")).toHaveText([
    /^Met: .*-gap > -3 now −?\d against −3$/,
    /^Not met: The gap behind is at least 375\sm.*now \d+ against 50$/,
  ]);
  expect((await running(app)).to_left).toBe("'-gap > -3 and gap_back >= 50");
});

test("Compare races two written rules, and a figure takes one", async ({ app, page }) => {
  await app.openPaused(`view=compare&compare=custom,custom&${ROAD}&to_left=false`);
  await app.button("Own settings").last().click();
  await editor(page).fill("gap < hope");
  await page.keyboard.press("Escape");
  await expect(page.locator(".drivers")).toHaveText(["false", "gap < hope"]);
  await expect(page.locator("tbody tr td:last-child")).toHaveText([/^0\.0/, /^[1-9]/]);

  await page.getByRole("link", { name: "Figures" }).click();
  await page.getByLabel("Rule set").selectOption("custom");
  await expect(editor(page)).toHaveText("false");
  await expect(page.getByRole("img", { name: /^Lane changes.*highest 0/ })).toBeVisible();
});

test("the ranking has every rule set with errors, in tiers, and its map opens a road", async ({ app, page }) => {
  await app.open(`view=rules&density=0.1&p=0.25&trucks=0.2&length=80&to_left=${SYMMETRIC}`);
  await page.getByRole("link", { name: "Rank" }).click();
  await expect(app.sentence).toContainText('"Follow closely"');
  await app.refine();
  await expect(app.sentence).toContainText(/Follow closely.* Your rule is in tier \d+ of \d+\./);
  const row = (name) => page.getByRole("row").filter({ has: app.button(name) });
  const cells = (name) => row(name).locator("td:not(.group)").allTextContents();
  expect(await cells("My rule")).toEqual(await cells("Pass on either side"));
  expect((await cells("My rule"))[0]).toContain("±");
  await expect(page.locator("tbody").filter({ has: app.button("My rule") })).toContainText("Pass on either side");
  await expect(page.getByRole("img", { name: /^Follow closely: .*Stay in lane: / })).toBeVisible();
  expect(new Set((await app.csv("Ranking")).map(({ y_name }) => y_name)).size).toBe(4);

  await app.button("Keep right").click();
  await expect(page.locator(".map-card .chart:not(.stale) .tile text")).toHaveCount(13 * 9);
  await page
    .locator(".tile")
    .nth(4 * 13 + 2)
    .click();
  await expect(page.locator(".explore")).toBeVisible();
  expect(app.link()).toMatchObject({ rules: "asymmetric", density: "0.06", trucks: "0.1", length: "80" });
});

test("the chart of only some drivers is exported, and gives way where they cannot be mixed", async ({ app, page }) => {
  await app.open("view=rules&task=some&length=50&density=0.2");
  await expect(page.locator(".uptake-card")).toContainText("if nobody did");
  const rows = await app.csv("What if only some drive like this: Weavers");
  expect(new Set(rows.map((row) => row.series))).toEqual(
    new Set(["its drivers", "the other cars", "if nobody drove so"]),
  );
  await page.getByLabel("Some cars").selectOption("sequential");
  await expect(app.sentence).toHaveText(/^"Follow closely" cannot share a road with "Pass on either side"/);
  await expect(page.locator(".uptake-card svg")).toHaveCount(0);
});
