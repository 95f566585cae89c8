import { expect, look, STUCK, test } from "./support.js";

test.beforeEach(async ({ app }) => {
  await app.watchLettering();
  await app.openPaused("length=60");
  await app.openScene(STUCK);
  await app.button("Dismiss").click();
  await app.button("Ask a driver").click();
});

test("the seat shows the truck ahead, the car in the mirror, and the time lost", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.button("Driver's seat").click();
  await expect(app.button("Play")).toBeVisible();
  const view = page.locator(".windscreen canvas");
  await expect(view).toHaveAccessibleName(
    /^The view from a car at 81\skm\/h in the right lane. Ahead is a truck, with 23\sm/,
  );
  const box = await view.boundingBox();
  const truck = (await app.truckPixels(view)).map(({ x }) => x - box.x);
  expect((Math.min(...truck) + Math.max(...truck)) / 2).toBeCloseTo(box.width / 2, -1);
  await app.steps(2);
  await expect(view).toHaveAccessibleName(/A car is on its left\. .*wants 135\skm\/h, and has lost 1\ss in 2\ss\.$/);
  expect(await app.lettering()).toEqual(expect.arrayContaining(["← car beside you", "Lost so far", "1 s", "in 2 s"]));
  await app.button("Back").click();
  await expect(view).toHaveAccessibleName(/has lost 0\ss in 1\ss\.$/);
  await app.button("Leave the seat").click();
  await expect(page.locator(".ring")).toBeVisible();
  await expect(app.slider("Speed")).toHaveAttribute("aria-valuetext", "6× real time");
});

test("Drive takes the seat, which is saved as a film", async ({ app, page }) => {
  await app.button("Drive").click();
  await expect(page.locator(".windscreen")).toBeVisible();
  await app.button("Pause").click();
  await app.button("Share").click();
  await app.type("To", "1");
  const film = await look(page, await app.download("The driver's seat as GIF"), "image/gif");
  expect(film).toMatchObject({ width: 640, height: 360 });
  expect(film.orange).toBeGreaterThan(1000);
});
