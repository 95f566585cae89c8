// Files of a span of steps, and CSV for spreadsheets with decimal commas.
import { dsvFormat } from "d3-dsv";
import { expect, look, Simulation, SMALL, test } from "./support.js";

async function chooseSpan(app, from, to) {
  await app.button("Share").click();
  await app.type(/^From/, String(from));
  await app.type(/^to/, String(to));
}

const WHOLE_VIDEO = { width: 1920, seconds: 26 / 25 };

async function playedVideo(app) {
  await chooseSpan(app, 60, 66);
  return app.page.evaluate(
    async (src) => {
      const video = Object.assign(document.createElement("video"), { src });
      await new Promise((resolve) => (video.onloadeddata = resolve));
      return { width: video.videoWidth, seconds: video.duration };
    },
    `data:video/mp4;base64,${(await app.download("Animation as MP4")).toString("base64")}`,
  );
}

/** Runs in the page. Each new encoder breaks at the next frame that `window.breaks` lists, if there is one. */
function breakEncoders() {
  window.codecs = [];
  window.VideoEncoder = class extends VideoEncoder {
    frames = 0;
    breaksAt = window.breaks.shift();
    configure(settings) {
      window.codecs.push(settings.codec.slice(0, 4));
      super.configure((this.settings = settings));
    }
    encode(...frame) {
      // The browser itself then closes the encoder, and reports that later, as it does with a real fault.
      if (this.frames++ === this.breaksAt) super.configure({ ...this.settings, codec: "broken" });
      super.encode(...frame);
    }
  };
}

test("a video starts again in the next codec when its encoder breaks, until none is left", async ({ app, page }) => {
  await page.addInitScript(breakEncoders);
  await app.openPaused();
  await page.evaluate(() => (window.breaks = [10]));
  expect(await playedVideo(app)).toEqual(WHOLE_VIDEO);
  expect(await page.evaluate(() => new Set(window.codecs).size)).toBe(2);
  await page.evaluate(() => (window.breaks = [25, 0, 0]));
  await chooseSpan(app, 60, 66);
  await app.button("Animation as MP4").click();
  await expect(app.alert).toContainText("cannot encode video");
});

test("an animation loops, has a frame for every tick of its steps, and leaves the road alone", async ({
  app,
  page,
}) => {
  await app.openPaused();
  await chooseSpan(app, 60, 66);
  const gif = await app.download("Animation as GIF");
  expect(gif.includes("NETSCAPE2.0\x03\x01\0\0")).toBe(true);
  expect(gif.toString("latin1").split("\x21\xf9\x04").length - 1).toBe(26);
  expect((await look(page, gif, "image/gif")).orange).toBeGreaterThan(300);
  expect(await playedVideo(app)).toEqual(WHOLE_VIDEO);
  await expect(app.output("step")).toHaveText("0");
});

test("300 cars on 500 cells: one picture has all of the first 500 steps", async ({ app, page }) => {
  await app.watchLettering();
  await app.prefer({ "unit-system": "model" });
  await app.openPaused("lanes=1&length=500&vehicles=300");
  await chooseSpan(app, 0, 500);
  const picture = await look(page, await app.download("Where everyone was as PNG"), "image/png");
  expect([picture.width, picture.height > 3 * 501]).toEqual([2400, true]);
  expect(await app.lettering()).toEqual(
    expect.arrayContaining(["500 steps", "standing", expect.stringMatching(/From 0 steps to 500 steps\.$/)]),
  );
  await chooseSpan(app, 0, 500);
  await expect(page.getByText("press Reset first")).toHaveCount(0);
  await app.download("Every vehicle as a dot as PNG");
  expect(await app.lettering()).toContain("Where everyone was, with a dot for each vehicle");

  await app.steps(5);
  await app.slider("Truck fraction").fill("0.1");
  await app.button("Share").click();
  await expect(page.getByText("press Reset first")).toBeVisible();
});

test("the series has each step's own flow, also with semicolons and decimal commas", async ({ app, page }) => {
  await app.openPaused(SMALL);
  await chooseSpan(app, 9, 3);
  await app.button("Values of each step as CSV").click();
  await expect(app.alert).toContainText("The span must end after it begins");
  await app.type(/^to/, "40");
  await page.getByLabel("Numbers in CSV").selectOption("semicolons");
  const rows = dsvFormat(";").parse((await app.download("Values of each step as CSV")).toString());
  const simulation = new Simulation(SMALL);
  simulation.step(8);
  expect(rows).toHaveLength(32);
  for (const { flow, density } of rows) {
    simulation.step(1);
    expect([flow, density]).toEqual([String(Number(simulation.flow().toFixed(9))).replace(".", ","), "0,1"]);
  }
});
