import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { autoType, csvParse } from "d3-dsv";

export { expect };
export { Simulation, twolane } from "../built/products.js";
export { fromRoot } from "../files.js";
export const PAGE = new URL("../../dist/index.html", import.meta.url).href;
export const SMALL = "rules=symmetric&density=0.1&p=0.2&trucks=0.1&length=300&seed=1";

/** The page as its user sees it. */
export class App {
  constructor(page) {
    this.page = page;
    this.alert = page.getByRole("alert");
    this.closeUp = page.locator(".close-up canvas").first();
    this.ring = page.locator(".ring canvas");
    this.spaceTime = page.locator(".space-time canvas").first();
    this.sentence = page.locator(".story .sentence");
  }

  async open(fragment = "") {
    await this.page.goto(`${PAGE}#${fragment}`);
    await this.page.locator("main").waitFor();
  }

  /** At step 0, as reduced motion has it. */
  async openPaused(fragment) {
    await this.page.emulateMedia({ reducedMotion: "reduce" });
    await this.open(fragment);
  }

  button = (name) => this.page.getByRole("button", { name, exact: true });
  slider = (name) => this.page.getByRole("slider", { name: new RegExp(`^${name}`) });
  output = (name) => this.page.locator(`output[name=${name}]`);
  number = async (name) => Number(await this.output(name).first().textContent());
  link = () => Object.fromEntries(new URLSearchParams(new URL(this.page.url()).hash.slice(1)));
  refine = () => this.page.evaluate(() => window.refine());
  finished = async () => (
    await this.refine(),
    expect(this.page.locator("progress")).toHaveCount(0, { timeout: 120_000 })
  );

  async type(label, text) {
    await this.page.getByRole("textbox", { name: label }).fill(text);
    await this.page.keyboard.press("Enter");
  }

  /** Opens a part of the More panel. */
  async more(part = "Road") {
    if ((await this.button("More").getAttribute("aria-expanded")) === "false") await this.button("More").click();
    await this.button(part).click();
  }

  async prefer(settings) {
    const store = (settings) =>
      Object.entries(settings).forEach(([key, value]) => (localStorage[`twolane.${key}`] = value));
    await this.page.addInitScript(store, settings);
  }

  async steps(count, name = "Step") {
    await this.button(name).evaluate((button, count) => Array.from({ length: count }, () => button.click()), count);
  }

  /** Makes the time between frames count several times over. */
  async hurry() {
    await this.page.addInitScript(() => {
      const request = requestAnimationFrame;
      window.requestAnimationFrame = (draw) => request((time) => draw(5 * time));
    });
  }

  async frames(count = 2) {
    for (let frame = 0; frame < count; frame++) await this.page.evaluate(() => new Promise(requestAnimationFrame));
  }

  async download(name) {
    if ((await this.button("Share").getAttribute("aria-expanded")) === "false") await this.button("Share").click();
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.button(name).click()]);
    await this.page.keyboard.press("Escape");
    return readFileSync(await file.path());
  }

  csv = async (title) => csvParse((await this.download(`${title} as CSV`)).toString(), autoType);
  scene = async () => JSON.parse((await this.download("Save scene")).toString());

  async openScene(buffer) {
    await this.button("Share").click();
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.button("Open scene").click()]);
    await chooser.setFiles({ name: "scene.json", mimeType: "application/json", buffer: Buffer.from(buffer) });
    await this.page.keyboard.press("Escape");
  }

  /** The points of a canvas, in CSS pixels of the page, that have the trucks' colour. `band` is a range of its height. */
  async truckPixels(canvas, band = [0, 1]) {
    await this.frames();
    return canvas.evaluate((canvas, [from, to]) => {
      const { data, width, height } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const { left, top } = canvas.getBoundingClientRect();
      const points = [];
      for (let pixel = Math.floor(from * height) * width; pixel < to * height * width; pixel++) {
        if (data[4 * pixel] !== 0xec || data[4 * pixel + 1] !== 0x6a || data[4 * pixel + 2] !== 0x08) continue;
        points.push({
          x: left + (pixel % width) / devicePixelRatio,
          y: top + Math.floor(pixel / width) / devicePixelRatio,
        });
      }
      return points;
    }, band);
  }

  /** A point on the foremost truck of the close-up, among those in a `band` of its height. */
  async frontTruck(band) {
    const points = await this.truckPixels(this.closeUp, band);
    const x = Math.max(...points.map(({ x }) => x));
    const heights = points.filter((point) => point.x === x).map(({ y }) => y);
    return { x, y: (Math.min(...heights) + Math.max(...heights)) / 2 };
  }

  async drag(from, to) {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 4 });
    await this.page.mouse.up();
  }

  /** Notes the words that are written on canvases from now on. */
  async watchLettering() {
    await this.page.addInitScript(() => {
      const { fillText } = CanvasRenderingContext2D.prototype;
      window.lettering = new Set();
      CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
        window.lettering.add(text.replaceAll("\u00a0", " "));
        fillText.call(this, text, ...place);
      };
    });
  }

  lettering = async () => (await this.frames(), this.page.evaluate(() => [...window.lettering]));
}

/** The size of a picture file as a browser decodes it, and how many of its pixels are orange. */
export function look(page, file, type) {
  return page.evaluate(
    async (source) => {
      const image = Object.assign(new Image(), { src: source });
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      const orange = data.filter(
        (red, at) => at % 4 === 0 && red > 220 && data[at + 1] < 150 && data[at + 2] < 70,
      ).length;
      return { width: image.width, height: image.height, orange };
    },
    `data:${type};base64,${file.toString("base64")}`,
  );
}

/** A scene with vehicles given as [lane, cell, speed, truck]. */
export function sceneOf(link, vehicles) {
  const [lane, cell, speed, truck] = [0, 1, 2, 3].map((column) => vehicles.map((vehicle) => vehicle[column]));
  const road = { step: 0, id: vehicles.map((_, id) => id), lane, cell, speed, truck };
  return JSON.stringify({ format: "twolane-scene", version: 1, link, roads: [road] });
}

/** A car at 81 km/h behind a truck, with a fast car 3 empty cells behind it in the other lane. */
export const STUCK = sceneOf("p=0&length=60", [
  [0, 30, 3, 1],
  [0, 26, 3, 0],
  [1, 22, 5, 0],
]);
/** The width of a cell in the close-up of a laptop, in pixels. */
export const CELL = 40;

/** Runs in the page. Studies stop after their first round until a test asks for more, which saves half the machine. */
function postponeRefining() {
  window.twolaneMayRefine = new Promise((resolve) => (window.refine = resolve));
}

/** Every test fails on an uncaught error or a request to anything, unless it expects them. */
export const test = base.extend({
  app: async ({ page }, use) => {
    const app = Object.assign(new App(page), { errors: [] });
    page.on("pageerror", (error) => app.errors.push(error.stack));
    page.on("console", (message) => message.type() === "error" && app.errors.push(message.text()));
    page.on("request", (request) => {
      const isOwn = request.isNavigationRequest() || /^(blob|data):/.test(request.url());
      if (!isOwn) app.errors.push(`request to ${request.url()}`);
    });
    await page.addInitScript(postponeRefining);
    await use(app);
    expect(app.errors).toEqual([]);
  },
});
