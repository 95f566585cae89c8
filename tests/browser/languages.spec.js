import { expect, SMALL, test } from "./support.js";

test.describe("in a German browser", () => {
  test.use({ locale: "de-AT" });

  test("words, numbers, canvas labels and errors are German, until English is chosen", async ({ app, page }) => {
    await app.watchLettering();
    await app.openPaused(`${SMALL}&step=200`);
    await expect(page.locator("html")).toHaveAttribute("lang", "de-DE");
    await expect(app.slider("Dichte")).toHaveAttribute("aria-valuetext", /^13,3\sFz/);
    expect(await app.lettering()).toEqual(expect.arrayContaining(["Ort (km) →", "1,5"]));
    await app.button("Mehr").click();
    await expect(page.getByRole("textbox", { name: "Länge der Straße" })).toHaveValue("2,25");
    await app.type("Trödelfaktor", "12,5");
    await expect.poll(app.link).toMatchObject({ p: "0.125" });
    await app.type("Spuren", "9");
    await expect(app.alert).toContainText("Der Wert muss eine ganze Zahl von 1 bis 4 sein");
    await app.button("Optionen").click();
    await expect(page.getByText("von einem Sprachmodell übersetzt").first()).toBeVisible();
    await page.getByLabel("Sprache").selectOption("en");
    await expect(app.alert).toContainText("it must be a whole number");
    expect(await app.lettering()).toContain("place (km) →");
    await expect(app.output("step")).toHaveText("200");
    await page.reload();
    await expect(app.button("Play")).toBeVisible();
  });
});

test("a link's language goes along to other views, and an unknown one is named", async ({ app, page }) => {
  await app.openPaused("lang=de");
  await page.getByRole("link", { name: "Lektionen" }).click();
  await expect(page.getByText("Was bewirkt ein wenig Trödeln?")).toBeVisible();
  await app.open("lang=xx");
  await expect(page.getByText("Die Sprache „xx“ gibt es nicht. Es gibt en, de.")).toBeVisible();
});

/** Runs in the page. It treats text nodes as Chrome's translator does, now and whenever new ones come. */
function translate() {
  const wrap = () => {
    const walker = document.createTreeWalker(document.getElementById("app"), NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts.filter(({ parentElement }) => !parentElement.closest("font, svg, option"))) {
      const font = Object.assign(document.createElement("font"), { textContent: text.textContent.toUpperCase() });
      text.parentElement.insertBefore(font, text).parentElement.removeChild(text);
    }
  };
  wrap();
  setInterval(wrap, 50);
}

test("under a browser's translator numbers, sentences and the Pause button stay live", async ({ app, page }) => {
  await app.open();
  await page.evaluate(translate);
  const step = await app.number("step");
  await expect.poll(() => app.number("step")).toBeGreaterThan(step + 3);
  await page.locator("button.play").click();
  await expect(page.locator("button.play")).toHaveText("PLAY");
  await page.locator(".slider input").last().fill("0");
  await expect(page.locator(".slider b").last()).toHaveText("0 %");
  await expect(app.sentence).not.toContainText("ORANGE TRUCKS");
  await page.getByRole("link", { name: "LESSONS" }).click();
  await page.locator(".options button").last().click();
  await page.locator(".part button").last().click();
  await expect(page.locator(".part h3")).toHaveText("YOU WERE RIGHT: SOME CARS COME TO A FULL STOP.");
  await expect(page.locator(".part")).not.toContainText("WATCH THE SECOND ROAD");
});
