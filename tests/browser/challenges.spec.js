import { expect, test } from "./support.js";

const NAMES = ["beat-symmetric", "no-cut-ins", "road-works", "same-for-all", "calm", "on-ramp", "one-in-ten"];
const RAMP_WINNER = [
  "not truck and gap_other >= gap and gap_back >= v_back",
  "(truck or gap < hope and gap_other > gap + 2) and gap_back > v_back",
];
const editor = (page, side = "left") => page.getByRole("textbox", { name: `Rule for moving ${side}` });
const statusOf = (page) => page.locator(".challenge-result > [role=status]");
const numberIn = async (part) => Number((await part.first().textContent()).replace(/\D/g, ""));

test("a challenge judges each edit, says why a cheat fails, and remembers the rule and its stars", async ({
  app,
  page,
}) => {
  const status = statusOf(page);
  const fair = "gap_other > gap and gap_back >= vmax";
  await app.openPaused("view=rules&challenge=4");
  await expect(page.locator(".challenge-road")).toContainText("Truck fraction: 25");
  await expect(status).toContainText("No star yet. The next needs");
  expect((await numberIn(page.locator(".reached"))) + (await numberIn(status))).toBe(
    await numberIn(page.locator(".gauge > span")),
  );
  await expect(page.locator(".switchboard")).not.toContainText(/I am a car|held back/);
  await editor(page).fill(`hope > 3 and step < 4000 and ${fair}`);
  await expect(page.locator(".challenge-result")).toContainText(
    /Yours uses: hope\. Only cars get fast.*Yours uses: step\. With it/,
  );
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual(["twolane.rule-drafts"]);
  await editor(page).fill(fair);
  await expect(status).toContainText("One star");
  expect(await numberIn(page.locator(".best > p"))).toBeGreaterThan(1000);
  await page.getByRole("link", { name: "Next challenge" }).click();
  await expect(page.locator(".story")).toContainText("A calm road");
  await page.reload();
  await page.getByRole("link", { name: "4 One rule for all 1 of 3 stars" }).click();
  await expect(editor(page)).toHaveText(fair);
  await page.getByRole("link", { name: "Rank this rule" }).click();
  await expect(app.button("My rule")).toBeVisible();
  expect(app.link()).toMatchObject({ task: "rank", to_left: fair });
});

test("the last star brings the finale, and the score goes to a friend without its rule", async ({ app, page }) => {
  await app.openPaused("view=lessons");
  const won = NAMES.filter((name) => name !== "on-ramp");
  await page.evaluate((names) => names.forEach((name) => (localStorage[`twolane.stars.${name}`] = 3)), won);
  await page.goto("about:blank");
  const [left, right] = RAMP_WINNER.map(encodeURIComponent);
  await app.openPaused(`view=rules&challenge=6&beat=41000&challenge.to_left=${left}&challenge.to_right=${right}`);
  await expect(page.getByRole("dialog")).toContainText("All 21 stars");
  await page.keyboard.press("Escape");
  await expect(page.locator(".rivalry")).toContainText(/You beat your friend's 110\.7.km\/h by/);
  const best = await numberIn(page.locator(".reached"));
  await app.button("Dare a friend").click();
  const [, fragment] = (await page.getByRole("textbox", { name: "Link" }).inputValue()).split("#");
  expect(fragment).toMatch(/^v=3&/);
  expect(fragment).not.toContain("gap");

  await page.evaluate(() => localStorage.clear());
  await page.goto("about:blank");
  await app.openPaused(fragment);
  await expect(page.locator(".rivalry")).toContainText("dares you to beat");
  expect(await numberIn(page.locator(".rivalry"))).toBe(best);
  await page.getByRole("link", { name: /^7 / }).click();
  await expect(page.locator(".rivalry")).toBeHidden();
  await editor(page).fill("gap < 2");
  await expect(page.getByRole("checkbox", { name: /gap < 2/ })).toBeChecked();
});
