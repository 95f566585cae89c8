// Typed numbers are read by the page's language, and captions tell the road that was run.
import { expect, test } from "./support.js";

test("a quotient is a share of the whole, and a doubtful number shows how it was read", async ({ app, page }) => {
  await app.openPaused("length=100");
  await app.more();
  await app.type("Braking probability", "1/64");
  await expect.poll(app.link).toMatchObject({ p: "0.015625" });
  await expect(page.getByText("Read as 1.5625 %.")).toBeVisible();
  await app.type("Braking probability", "20");
  await expect(page.getByText("Read as")).toHaveCount(0);
});

test("German numbers have decimal commas and points between thousands", async ({ app, page }) => {
  await app.openPaused("lang=de&vehicles=5&length=100");
  await app.button("Mehr").click();
  await app.type("Länge der Straße", "1.500");
  await expect.poll(app.link).toMatchObject({ length: "200000" });
  await expect(page.getByText("Gelesen als 1500 km.")).toBeVisible();
  await app.type("Länge der Straße", "1.500,5");
  await expect.poll(app.link).toMatchObject({ length: "200067" });

  await app.open("lang=de&view=figures&figure=own&length=20&own.x=p&own.x_values=0,1");
  await expect(page.getByRole("textbox", { name: "Werte" })).toHaveValue("0; 1");
  await app.type("Werte", "0,1");
  await expect.poll(app.link).toMatchObject({ "own.x_values": "0.1" });
  await expect(page.getByText("Gelesen als 0,1.")).toBeVisible();
});

test("an own figure draws one curve once, and its captions tell the roads that it ran", async ({ app, page }) => {
  const road = "length=50&single_truck=1&limit=2:10-19&light=20/10:30";
  const figure = "own.x=trucks&own.x_values=0,0.2&own.by=motion&own.by_values=parallel,sequential";
  await app.open(`view=figures&figure=own&${road}&${figure}`);
  await app.finished();
  await expect(page.locator(".remark")).toContainText(/makes no difference here.*"My rule".*very same curve/);
  const svg = (await app.download("Flow against truck fraction as SVG")).toString().replaceAll("\u00a0", " ");
  for (const caption of [await page.locator(".road-line").innerText(), svg]) {
    expect(caption).toMatch(/2\scells\/step for 10\scells from 10\scells.*20\ssteps green and 10\ssteps red/s);
    expect(caption).not.toContain("Single truck");
  }
});
