import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { pathToFileURL } from "node:url";
import { picture } from "../files.js";
import { expect, fromRoot, PAGE, SMALL, test } from "./support.js";

const fixture = (name, version = 1) => readFileSync(fromRoot(`tests/fixtures/v${version}/${name}`), "utf8");

for (const name of ["edited", "compare"]) {
  test(`the version-1 scene "${name}" has the same future in the browser as natively`, async ({ app, page }) => {
    await app.open("view=figures&figure=plug");
    await app.openScene(Buffer.from(`\ufeff${fixture(`${name}.json`).replaceAll("\n", "\r\n")}`, "utf16le"));
    await expect(page.getByText("Scene opened at")).toBeVisible();
    expect(await app.scene()).toMatchObject(JSON.parse(fixture(`${name}.json`)));
    await app.steps(100);
    expect((await app.scene()).roads.map(picture).join("")).toBe(fixture(`${name}.after-100-steps.txt`));
  });
}

test("every link of each version opens without a message", async ({ app, page }) => {
  await app.open();
  for (const { link } of [1, 2].flatMap((version) => JSON.parse(fixture("links.json", version)))) {
    await page.goto(`${PAGE}#${link}`);
    await expect.poll(app.link).toHaveProperty("rules");
    await expect(page.locator(".message")).toHaveCount(0);
  }
});

test("a dropped scene opens, and a bad file leaves the road as it was", async ({ app, page }) => {
  const drop = (text, megabytes = 0) =>
    page.evaluate(
      ([text, megabytes]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text, new Uint8Array(megabytes << 20)], "scene.json"));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      },
      [text, megabytes],
    );
  await app.openPaused(SMALL);
  await drop(fixture("edited.json"), 65);
  await expect(app.alert).toContainText("the limit is 64 MB");
  await drop(fixture("edited.json").replace('"version":1', '"version":4'));
  await expect(app.alert).toContainText("format version 4");
  await expect(app.output("vehicles")).toHaveText("60");
  await drop(fixture("edited.json"));
  await expect(app.output("vehicles")).toHaveText("23");
  await expect(app.alert).toHaveCount(0);
});

test("a drag is one history entry, and Back and a pasted link work", async ({ app, page }) => {
  await app.open(SMALL);
  const entries = () => page.evaluate(() => history.length);
  const [before, box] = [await entries(), await app.slider("Density").boundingBox()];
  await page.mouse.move(box.x + 30, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width + 20, box.y, { steps: 40 });
  await page.mouse.up();
  await expect.poll(app.link).toMatchObject({ density: "1" });
  expect(await entries()).toBe(before + 1);
  await page.goBack();
  await expect(app.output("vehicles")).toHaveText("60");
  await page.goto(`${PAGE}#Density = 20 %&amp;LENGTH=100&p=0,3.`);
  await expect(app.output("vehicles")).toHaveText("40");
  await expect(app.slider("Braking probability")).toHaveValue("0.3");
});

test("bad input gets a message as plain text, and the road runs on", async ({ app, page }) => {
  await app.open(SMALL);
  await page.goto(`${PAGE}#rules=<img src=x>oops`);
  await expect(app.alert).toContainText('Rule set cannot be "<img src=x>oops", as the link has it: it must be one of');
  await expect(page.locator("img")).toHaveCount(0);
  await page.goto(`${PAGE}#${"p=0.1&".repeat(2000)}`);
  await expect(app.alert).toContainText("8 kB");
  await app.more();
  await app.type("Density", "700");
  await expect(app.alert).toContainText('Density cannot be "700": it must be from 0 vehicles/km to 133.3');
  const step = await app.number("step");
  await expect.poll(() => app.number("step")).toBeGreaterThan(step);
  await expect(app.output("vehicles")).toHaveText("60");
  await app.type("Density", "12,5 %");
  await expect(app.output("vehicles")).toHaveText("75");
  await expect(app.alert).toHaveCount(0);
  await page.goto(`${PAGE}#${SMALL}&densty=0.2`);
  await expect(page.getByText('The nearest known key is "density"')).toBeVisible();
});

test("from a sub-path of a plain host it computes curves, copies its link and can be embedded", async ({
  app,
  page,
  context,
}) => {
  const pages = {
    "/a/b/": readFileSync(fromRoot("dist/index.html")),
    "/": `<iframe src="/a/b/#${SMALL}&embed=1" width="720" height="640"></iframe>`,
  };
  const server = createServer((request, response) =>
    response.setHeader("content-type", "text/html").end(pages[request.url]),
  );
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto(`${origin}/a/b/#${SMALL}`);
  await expect(page.getByRole("img", { name: /if all were trucks: highest/ })).toBeVisible();
  await app.button("Share").click();
  await expect(page.getByText("Link copied.")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`${origin}/a/b/#${SMALL}`);
  await page.goto(origin);
  const frame = page.frameLocator("iframe");
  await expect(frame.locator("output[name=vehicles]")).toHaveText("60");
  await expect(frame.getByRole("navigation")).toHaveCount(0);
  expect(await frame.locator("html").evaluate((html) => html.scrollHeight)).toBe(640);
  server.closeAllConnections();
  server.close();
});

test("the unbuilt page says how to build", async ({ page }) => {
  await page.goto(pathToFileURL(fromRoot("index.html")).href);
  await expect(page.getByText("npm run build")).toBeVisible();
});
