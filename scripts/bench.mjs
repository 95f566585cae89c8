// npm run bench. With --yardstick FILE it also times that module's plainRun(), as a second reference.
// With --release FOLDER it times the studies and the frames of that built checkout in turns with ours.
import { parseArgs } from "node:util";
import { installBrowser } from "./browsers.mjs";
import { say } from "./shell.mjs";

const options = /** @type {const} */ ({ yardstick: { type: "string" }, release: { type: "string" } });
const { yardstick, release } = parseArgs({ options }).values;
await import("./build.mjs");

const { chromium } = await import("@playwright/test");
const browser = await chromium.launch({ executablePath: await installBrowser("chrome") });
say(`Timing the engine in Chromium ${browser.version()}.`);
await (await import("../benches/engine.mjs")).benchEngine(browser, yardstick, release);
say("Timing the studies.");
await (await import("../benches/studies.mjs")).benchStudies(release);
await (await import("../benches/page.mjs")).benchVerdicts(browser, release);
say("Timing the page.");
await (await import("../benches/page.mjs")).benchFrames(browser, release);
await (await import("../benches/page.mjs")).benchPage(browser);
await browser.close();
