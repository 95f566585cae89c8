import { expect, test } from "./support.js";

test("the help leads to the licence notices, in either language", async ({ app, page }) => {
  for (const [language, name] of Object.entries({ en: "Licences", de: "Lizenzen" })) {
    await page.goto("about:blank");
    await app.openPaused(`lang=${language}`);
    await page.getByRole("button", { name: /^\? / }).click();
    await page.getByText(name, { exact: true }).click();
    await expect(page.getByRole("region", { name })).toContainText(/The twolane authors[^]*preact \d/);
    await page.keyboard.press("Escape");
  }
});
