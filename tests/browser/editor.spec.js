// The rule editor: undo, input methods, the keyboard, and its words explained.
import { expect, test } from "./support.js";

const WRITE = "view=rules&length=50";
const SYMMETRIC = "gap < hope and gap_other > gap and gap_back >= vmax";
const editor = (page, side = "left") => page.getByRole("textbox", { name: `Rule for moving ${side}` });
const suggestions = (page) => page.getByRole("listbox", { name: "Suggestions" });

test("one history undoes and redoes typing, a completion, a tick box and a restore", async ({ app, page }) => {
  await app.openPaused("view=rules&challenge=1");
  const first = await editor(page).textContent();
  await editor(page).fill("gap < 3 and tru");
  await expect(suggestions(page)).toBeVisible();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(editor(page)).toHaveText("gap < 3 and truck_ahead");
  await page.getByRole("checkbox", { name: /gap < 3/ }).uncheck();
  await app.button("Restore the first rule").click();
  const steps = [first, "gap < 3 and tru", "gap < 3 and truck_ahead", "truck_ahead", first];
  for (const text of steps.slice(0, -1).reverse()) {
    await page.keyboard.press("ControlOrMeta+z");
    await expect(editor(page)).toHaveText(text);
  }
  await expect(app.button("Undo")).toBeDisabled();
  await editor(page).focus();
  for (const text of steps.slice(1, -1)) {
    await page.keyboard.press("ControlOrMeta+Shift+z");
    await expect(editor(page)).toHaveText(text);
  }
  await expect.poll(app.link).toMatchObject({ "challenge.to_left": "truck_ahead" });
});

test("undo brings back a whole rule, with both directions and its motion", async ({ app, page }) => {
  await app.openPaused(`${WRITE}&to_left=truck&to_right=gap > 2`);
  await editor(page, "right").fill("gap > 4");
  await page.getByLabel("Start from").selectOption("Look ahead");
  await expect(editor(page, "right")).toHaveCount(0);
  await app.button("Undo").click();
  await expect(editor(page)).toHaveText("truck");
  await expect(editor(page, "right")).toHaveText("gap > 4");
  await expect.poll(() => app.link().motion ?? "parallel").toBe("parallel");
  await editor(page).press("ControlOrMeta+z");
  await expect.poll(app.link).toMatchObject({ to_left: "truck", to_right: "gap > 2" });
});

test("the Enter that confirms an input method's text accepts no completion", async ({ app, page }) => {
  await app.openPaused(WRITE);
  await editor(page).fill("not ");
  const session = await page.context().newCDPSession(page);
  for (const text of ["t", "tr"]) {
    await session.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
    await expect(suggestions(page)).toBeVisible();
  }
  await session.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Enter", windowsVirtualKeyCode: 229 });
  await session.send("Input.insertText", { text: "tr" });
  await expect(editor(page)).toHaveText("not tr");
  for (const helper of ["autocorrect", "autocapitalize"]) await expect(editor(page)).toHaveAttribute(helper, "off");
});

test("letters stay in the editor, Escape closes only the suggestions, and Tab leaves", async ({ app, page }) => {
  await app.openPaused("view=compare&compare=custom,symmetric&length=50&to_left=false");
  await app.button("Own settings").first().click();
  await editor(page).fill("truck");
  await editor(page).pressSequentially(" and ho");
  await expect(suggestions(page)).toContainText("the speed I want next");
  await page.keyboard.press("Escape");
  await expect(app.alert).toContainText('"ho" is not a known word');
  await expect(editor(page)).toHaveAttribute("aria-invalid", "true");
  await page.keyboard.press("Tab");
  await expect(app.button("Use hope")).toBeFocused();
  await page.keyboard.press("Enter");
  await editor(page).press("ControlOrMeta+z");
  await expect(editor(page)).toHaveText("truck and ho");
  await expect(app.button("Play")).toBeVisible();
});

test("hope is explained at its tick box, on hover, at the cursor and in the list", async ({ app, page }) => {
  await app.openPaused(WRITE);
  await expect(page.getByRole("checkbox", { name: /I am held back.*hope ?: the speed I want next/ })).toBeChecked();
  const meaning = /the speed I want next\. .*gap < hope means that I am held back/;
  await editor(page).getByText("hope").hover();
  await expect(page.locator(".word-help")).toHaveText(meaning);
  await editor(page).getByText("hope").click();
  await expect(editor(page)).toHaveAccessibleDescription(meaning);
  await app.button("All words").click();
  await expect(page.getByRole("group", { name: "All words" })).toContainText(meaning);
});

test("the list of words and the text box are in sight together", async ({ app, page }) => {
  await app.prefer({ size: "projector" });
  await app.openPaused(WRITE);
  await app.button("All words").click();
  for (const [width, height] of [
    [390, 844],
    [1024, 768],
    [1920, 1080],
  ]) {
    await page.setViewportSize({ width, height });
    await app.frames();
    await editor(page).evaluate((box) => box.scrollIntoView({ block: "center" }));
    await editor(page).click({ trial: true });
    for (const part of [editor(page), page.locator(".word-list")]) await expect(part).toBeInViewport({ ratio: 0.7 });
  }
});

test("an emoji shifts no underline, and translators are kept out of the rule", async ({ app, page }) => {
  await app.openPaused(WRITE);
  await expect(editor(page)).toHaveText(SYMMETRIC);
  await editor(page).fill("gap < 🚚 and truck");
  await expect(page.locator(".rule-text mark")).toHaveText("🚚");
  expect(await editor(page).evaluate((box) => box.translate)).toBe(false);
});
