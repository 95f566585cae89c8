import { expect, test } from "./support.js";

const AT_RED = "length=200&density=0.08&p=0&trucks=0&light=10/90:100&look=95&step=60&paused=1";

/** Whether a canvas has the colour of what is pointed at. */
function isLit(canvas) {
  return canvas.evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.some((red, at) => at % 4 === 0 && red === 0xd4 && data[at + 1] === 0xff && data[at + 2] === 0x4f);
  });
}

test("a vehicle under the pointer lights up in all three pictures, until the pointer leaves", async ({ app, page }) => {
  await app.open(AT_RED);
  await expect(app.output("step")).toHaveText("60");
  const lit = () => Promise.all([app.closeUp, app.ring, app.spaceTime].map(isLit));
  expect(await lit()).toEqual([false, false, false]);
  const { x, y, width, height } = await app.closeUp.boundingBox();
  await page.mouse.move(x + width / 2, y + 0.65 * height);
  await expect.poll(lit).toEqual([true, true, true]);
  await page.mouse.move(x, 1);
  await expect.poll(lit).toEqual([false, false, false]);
});

test("on a phone the ring and the diagram come before the sliders, and Pause before them all", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.openPaused();
  const parts = [app.closeUp, app.button("Play"), app.ring, page.locator(".chart-card"), app.slider("Density")];
  const tops = await Promise.all(parts.map(async (part) => (await part.boundingBox()).y));
  expect(tops).toEqual(tops.toSorted((a, b) => a - b));
});

test("at a great speed the close-up shows sharp cars, and not bars", async ({ app }) => {
  await app.openPaused("length=400&density=0.05&p=0&trucks=0&start=uniform&look=200");
  await app.slider("Speed").press("End");
  await app.button("Play").click();
  await expect.poll(async () => Number(await app.output("step").textContent())).toBeGreaterThan(3000);
  const { width } = await app.closeUp.boundingBox();
  const brightColumns = await app.closeUp.evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, Math.round(0.67 * canvas.height), canvas.width, 1);
    return data.filter((green, at) => at % 4 === 1 && green > 150).length;
  });
  expect(brightColumns).toBeGreaterThan(10);
  expect(brightColumns).toBeLessThan(width / 5);
});
