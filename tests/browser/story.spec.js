// The live sentence, and the pictures that it sends a newcomer to.
import { CELL, expect, test } from "./support.js";

test("it counts the queue, invites a drag, and says what the cars gained by it", async ({ app, page }) => {
  await app.openPaused();
  await app.steps(124);
  const [, queue] = /queue has (\d+) cars/.exec(await app.closeUp.getAttribute("aria-label"));
  const [loss] = /\d+\s%/.exec(await page.locator(".hub .loss").textContent());
  await expect(app.sentence).toContainText(
    `hold up ${queue} cars. Cars lose ${loss} of their speed. Can you free them?`,
  );
  const speed = async () => parseInt(await page.locator(".hub b").textContent());
  const [before, upper, lower] = [await speed(), await app.frontTruck([0, 0.54]), await app.frontTruck([0.54, 1])];
  await app.drag(upper, { x: lower.x + 2 * CELL, y: lower.y });
  await expect(app.sentence).toContainText("The plug has opened");
  await app.steps(100);
  await expect(app.sentence).toContainText(
    `You freed the cars: they are filing past, and average ${await speed()} km/h`,
  );
  const [, gain] = /gain of (\d+)/.exec(await app.sentence.textContent());
  expect(Math.abs(before + Number(gain) - (await speed()))).toBeLessThanOrEqual(1);
  await expect(app.closeUp).toHaveAccessibleName(/0 plugs/);
  await app.slider("Density").fill("0.04");
  await app.steps(30);
  await expect(app.sentence).not.toContainText("freed");
});

test("a drag that misses its truck keeps the plug in view, and a plug out of view is not forgotten", async ({
  app,
}) => {
  await app.openPaused();
  await app.steps(45);
  const truck = await app.frontTruck([0, 0.54]);
  await app.drag({ x: truck.x + 3 * CELL, y: truck.y }, { x: truck.x + 3 * CELL + 9, y: truck.y + 50 });
  await app.steps(10);
  await expect(app.sentence).toContainText("Two trucks block both lanes");
  await expect(app.button("Back to the trucks")).toBeHidden();
  await app.ring.click({ position: { x: 165, y: 290 } });
  await expect(app.sentence).toContainText("Trucks out of view block the road");
});

test("a new ban opens the plug at once, and it asks for no drag of trucks out of view", async ({ app, page }) => {
  await app.openPaused();
  await app.steps(70);
  await app.ring.click({ position: { x: 165, y: 15 } });
  await expect(app.sentence).toContainText("Click them on the ring");
  await app.button("Change the road").click();
  await page.getByLabel("Truck ban").check();
  await expect(app.sentence).toContainText("The ban keeps trucks on the right lane");
  expect((await app.truckPixels(app.closeUp)).length).toBeGreaterThan(400);
});

test("the timeline leads to where a plug formed, camera included", async ({ app, page }) => {
  await app.openPaused();
  await app.steps(190);
  await app.ring.click({ position: { x: 165, y: 15 } });
  expect(await app.truckPixels(app.closeUp)).toEqual([]);
  await page.getByRole("button", { name: /when a plug formed/ }).click();
  await expect(app.output("step")).toHaveText("28");
  for (const lane of [
    [0, 0.54],
    [0.54, 1],
  ])
    expect((await app.truckPixels(app.closeUp, lane)).length).toBeGreaterThan(200);
});

test("the space-time diagram points out a truck and a jam, and reads what is under the pointer", async ({
  app,
  page,
}) => {
  await app.watchLettering();
  await app.openPaused();
  await app.button("Play").click();
  await app.slider("Speed").fill("8");
  await expect
    .poll(app.lettering)
    .toEqual(expect.arrayContaining(["a truck, moving on", "this streak: a jam, creeping back"]));
  await app.button("Pause").click();
  const track = await app.truckPixels(app.spaceTime);
  const { x, y } = track[track.length >> 1];
  await page.mouse.move(x + 0.5, y + 0.5);
  await expect(page.locator(".tooltip")).toHaveText(/^At [\d,]+\ss, .* along:a truck at \d+\skm\/h/);
});
