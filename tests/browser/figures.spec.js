import { expect, test, twolane } from "./support.js";

test("all figures draw every panel", async ({ app, page }) => {
  await app.open("view=figures&figure=own");
  const panels = [];
  for (const entry of await page.locator(".contents > :not(:first-child)").all()) {
    await entry.click();
    await expect(entry).toHaveAttribute("aria-current", "page");
    const charts = page.locator(".panels svg[role=img]");
    await charts.first().waitFor();
    for (const chart of await charts.all())
      await expect(chart).toHaveAccessibleName(/highest [\d.,]*[1-9]|\d+ (empty )?cells/);
    panels.push(await charts.count());
  }
  expect(panels).toEqual([2, 2, 1, 1, 2, 2, 2, 2, 2, 2, 1, 1, 2, 2, 1, 1, 3, 2, 1, 3, 3, 2, 2]);
});

test("a figure can be cancelled and changed, and ends with the command line's data", async ({ app, page }) => {
  await app.open("view=figures&figure=hysteresis&figure.length=20000");
  await app.button("Cancel").click();
  await expect(page.getByText("Cancelled.")).toBeVisible();
  await app.type("Length of the road", "1.125");
  await app.finished();
  const exported = await app.download("Slow to start: hysteresis as CSV");
  expect(exported.toString()).toBe(twolane("figure", "hysteresis", "--length", "150"));
});

test("a point opens its scenario in Explore", async ({ app, page }) => {
  await app.open("view=figures&figure=hysteresis&figure.length=200");
  await app.finished();
  const { x, y, width, height } = await page.locator(".chart path[transform]").last().boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  await expect(app.output("vehicles")).toHaveText("60");
  await expect.poll(app.link).toMatchObject({ density: "0.3", lanes: "1", p0: "0.75", length: "200" });
});

test("where no car passes, the plug figure says so, and gives no distance", async ({ app, page }) => {
  await app.open("view=figures&figure=plug&figure.truck_vmax=5");
  await expect(page.locator(".panels svg[role=img]").last()).toHaveText(/Here no car passes/);
  await expect(page.getByText(/still a plug/)).toHaveCount(0);
});
