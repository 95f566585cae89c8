// Every verdict tells of vehicles that stand for good.
import { expect, test } from "./support.js";

const ROAD = "length=60&density=0.1&trucks=0.2&p=0.25&closure=0:30-35";
const RULE = "to_left=not truck and gap_other > gap&to_right=gap_other > gap";

test("Compare, Write and an own figure tell of stranded vehicles", async ({ app, page }) => {
  await app.openPaused(`view=compare&compare=symmetric,custom&${ROAD}&${RULE}`);
  await app.refine();
  await expect(app.sentence).toContainText(/On B, up to \d+ vehicles stand for good/);
  await app.openPaused(`view=rules&${ROAD}&${RULE}`);
  await app.refine();
  await expect(app.sentence).toContainText(/under your rule up to \d+ vehicles stand for good/);
  await app.open(`view=figures&figure=own&${ROAD}&${RULE}&own.x=trucks&own.x_values=0;0.2`);
  await app.refine();
  await expect(page.locator(".remark")).toContainText("At 1 of 2 points, some vehicles stand for good");
});

test("Rank shows its road works, and it and its map tell of stranded vehicles", async ({ app, page }) => {
  await app.open(`view=rules&task=rank&rules=none&${ROAD}&truck_ban=1`);
  await app.refine();
  await expect(page.locator(".ranked-road")).toContainText(/Truck ban: on · Road works: right lane for 45\sm/);
  await expect(app.sentence).toContainText("some vehicles never get through");
  await expect(page.getByRole("row").filter({ has: app.button("Stay in lane") })).toContainText("strands some");
  await expect(page.locator(".map-card")).toContainText("* Some vehicles never get through.");
});
