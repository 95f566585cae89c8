// twolane inside someone else's page, or under someone else's policy.
import { readFileSync } from "node:fs";
import { BUILT, test } from "./host.js";
import { expect, fromRoot, PAGE, SMALL } from "./support.js";

const framed = (attributes, fragment = SMALL) => ({
  body: `<body style="margin: 0"><iframe src="/twolane/#${fragment}" style="border: 0" ${attributes}></iframe>`,
});
const LARGE = 'width="1300" height="740"';

test("a frame adds nothing to its host's history", async ({ page, host, app }) => {
  await host(framed(LARGE));
  const [frame, entries] = [page.frameLocator("iframe"), await page.evaluate(() => history.length)];
  await frame.getByRole("button", { name: "Pause" }).click();
  for (let seed = 0; seed < 3; seed++) await page.keyboard.press("n");
  await frame.getByRole("link", { name: "Lessons" }).click();
  await expect(frame.getByText("Lesson 1 of 15")).toBeVisible();
  expect(page.frames()[1].url()).toMatch(/seed=\d\d+&view=lessons/);
  expect([await page.evaluate(() => history.length), app.errors]).toEqual([entries, []]);
});

test("an embed fits the frame that it is given", async ({ page, host }) => {
  await host(framed("", "embed=1&step=300"));
  const frame = page.frameLocator("iframe");
  for (const [width, height] of [
    [570, 610],
    [390, 640],
    [600, 400],
    [390, 400],
    [1000, 500],
    [320, 240],
  ]) {
    await page.locator("iframe").evaluate((frame, size) => Object.assign(frame, size), { width, height });
    for (const part of [".close-up", "button.play", ".hub b", "output[name=step]", "output[name=vehicles]"]) {
      await expect(frame.locator(part), `${part} at ${width}×${height}`).toBeInViewport({ ratio: 0.99, timeout: 5000 });
    }
    await expect
      .poll(
        () =>
          frame.locator("main").evaluate((it) => [it.scrollHeight - it.clientHeight, it.scrollWidth - it.clientWidth]),
        {
          message: `${width}×${height}`,
          timeout: 5000,
        },
      )
      .toEqual([0, 0]);
  }
});

test("under srcdoc the links between views stay in the page", async ({ page, host }) => {
  await host({
    body: `<iframe ${LARGE} srcdoc="${BUILT.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"></iframe>`,
  });
  const frame = page.frameLocator("iframe");
  await frame.getByRole("link", { name: "Lessons" }).click();
  await frame.getByRole("link", { name: "Road works" }).click();
  await expect(frame.getByText("Lesson 11 of 15")).toBeVisible();
});

test("a sandbox without downloads or a clipboard still gives its files and its embed code", async ({ page, host }) => {
  await host(framed(`${LARGE} sandbox="allow-scripts"`));
  const frame = page.frameLocator("iframe");
  await frame.getByRole("button", { name: "Share" }).click();
  await frame.getByRole("button", { name: "Copy embed code" }).click();
  await expect(frame.getByText("The browser does not allow copying")).toBeVisible();
  await expect(frame.getByRole("textbox", { name: "Embed code" })).toHaveValue(/^<iframe src="http.*embed=1"/);
  await frame.getByRole("button", { name: "Readouts as CSV" }).click();
  await expect(frame.getByText("the page around this one blocks downloads")).toBeVisible();
  await frame.getByRole("button", { name: "Show the contents" }).click();
  await expect(frame.getByRole("textbox", { name: "twolane-readouts.csv" })).toHaveValue(/^road,step,vehicles/);
  await frame.getByRole("button", { name: "Dismiss" }).click();
  await frame.getByRole("button", { name: "Share" }).click();
  await frame.getByRole("button", { name: "Print" }).click();
  await expect(frame.getByText("seems to block printing")).toBeVisible();
});

const [, POLICY] = /Content-Security-Policy: (.*)/.exec(readFileSync(fromRoot("docs/hosting.md"), "utf8"));
const under = (policy) => ({ policy, path: `/twolane/#${SMALL}` });

test("the documented policy is enough", async ({ app, page, host }) => {
  await host(under(POLICY));
  await page.getByRole("img", { name: /highest/ }).waitFor();
  expect((await app.download("Flow diagram as PNG")).length).toBeGreaterThan(10_000);
  await page.getByRole("link", { name: "Rules" }).click();
  await expect(page.getByRole("textbox", { name: "Rule for moving left" })).toHaveCSS("white-space", "break-spaces");
  await expect(page.locator(".message")).toHaveCount(0);
});

test("what a policy blocks is named", async ({ app, page, host }) => {
  await host(under("default-src 'self'"));
  await expect(app.alert).toContainText(POLICY.replace("default-src 'none'; ", ""));
  for (const [lacking, named] of [
    [" 'wasm-unsafe-eval'", "script-src 'wasm-unsafe-eval'"],
    ["style-src 'unsafe-inline';", "style-src 'unsafe-inline'"],
    ["worker-src blob:;", "worker-src blob:"],
    ["img-src data:", "img-src data:"],
  ]) {
    await host(under(POLICY.replace(lacking, "")));
    if (lacking.startsWith("img")) {
      await app.button("Share").click();
      await app.button("Flow diagram as PNG").click();
    }
    await expect(page.getByText(`It must allow: ${named}`)).toBeVisible();
  }
  app.errors = app.errors.filter((error) => !/Content Security Policy|Refused/i.test(error));
});

test.describe("without scripts", () => {
  test.use({ javaScriptEnabled: false });
  test("the page says what to do", async ({ page }) => {
    await page.goto(PAGE);
    await expect(page.getByText("An iPad needs a copy on a web server")).toBeVisible();
    await expect(page.locator("meta[property='og:title']")).toHaveAttribute("content", /trucks/);
  });
});
