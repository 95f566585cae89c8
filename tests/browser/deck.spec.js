// twolane on a slide of a real reveal.js deck, with the snippet of the manual.
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { test } from "./host.js";
import { expect, fromRoot, PAGE } from "./support.js";

const read = (path) => readFileSync(fromRoot(path), "utf8");
const [, SNIPPET] = /```html\n(<section>[^`]*)```/.exec(read("docs/hosting.md"));

/** From a file, the frame has another origin than the deck. */
async function openDeck(page, host, { source = "data-src", isFile = false, transition = "slide" }) {
  const slide = SNIPPET.replace('data-src="twolane.html', `${source}="${isFile ? PAGE : "/twolane/"}`);
  const body = `<!doctype html><style>${read("node_modules/reveal.js/dist/reveal.css")}</style>
    <div class="reveal"><div class="slides"><section>Before</section>${slide}<section>After</section></div></div>
    <script>${read("node_modules/reveal.js/dist/reveal.js")}</script>
    <script>Reveal.initialize({ transition: "${transition}" })</script>`;
  if (!isFile) return host({ body });
  const path = test.info().outputPath("deck.html");
  writeFileSync(path, body);
  await page.goto(pathToFileURL(path).href);
}

const slideNumber = (page) => () => page.evaluate(() => window.Reveal.getIndices().h);

test.use({ viewport: { width: 1600, height: 1100 } });

for (const isFile of [false, true]) {
  test(`a deck from a ${isFile ? "file" : "server"} gets its keys back, and a sharp road`, async ({
    app,
    page,
    host,
  }) => {
    await openDeck(page, host, { isFile });
    const frame = page.frameLocator("iframe");
    await page.keyboard.press("PageDown");
    await frame.getByRole("button", { name: "Pause" }).click();
    const scale = await page.evaluate(() => window.Reveal.getScale());
    expect(scale).toBeGreaterThan(1.4);
    for (const canvas of await frame.locator("canvas:visible").all()) {
      await expect.poll(() => canvas.evaluate((it) => it.width / it.clientWidth)).toBeGreaterThan(0.99 * scale);
    }
    await frame.locator(".close-up").click();
    await page.keyboard.press("PageDown");
    await expect.poll(slideNumber(page)).toBe(2);
    // The deck unloads the frame, and would lose a new load that came before that.
    await expect(frame.locator("main")).toHaveCount(0);
    await page.keyboard.press("PageUp");
    await expect.poll(slideNumber(page)).toBe(1);
    await frame.getByRole("button", { name: "Pause" }).click();
    await page.keyboard.press("Escape");
    await expect(page.locator("iframe")).not.toBeFocused();
    await page.keyboard.press("ArrowLeft");
    await expect.poll(slideNumber(page)).toBe(0);
    expect(app.errors).toEqual([]);
  });
}

for (const kind of [{ transition: "fade" }, { transition: "slide", isFile: true }]) {
  test(`a road that is loaded early waits for its slide to ${kind.transition} in`, async ({ page, host }) => {
    await openDeck(page, host, { source: "src", ...kind });
    const output = page.frameLocator("iframe").locator("output[name=step]");
    const step = async () => Number(await output.textContent());
    // Six steps are due in a second.
    const stepLater = async () => (await step(), await page.waitForTimeout(1000), step());
    expect(await stepLater()).toBe(0);
    await page.keyboard.press("PageDown");
    await expect.poll(step).toBeGreaterThan(1);
    await page.keyboard.press("PageDown");
    const left = await stepLater();
    expect(await stepLater()).toBe(left);
    await page.keyboard.press("PageUp");
    await expect.poll(step).toBeGreaterThan(left);
  });
}
