// npm run bench. With --yardstick FILE it also times that module's plainRun(), as a second reference.
import { parseArgs } from "node:util";
import { installBrowser } from "./browsers.mjs";
import { say } from "./shell.mjs";

const { yardstick } = parseArgs({ options: { yardstick: { type: "string" } } }).values;
await import("./build.mjs");

const { chromium } = await import("@playwright/test");
const browser = await chromium.launch({ executablePath: await installBrowser("chrome") });
say(`Timing the engine in Chromium ${browser.version()}.`);
await (await import("../benches/engine.mjs")).benchEngine(browser, yardstick);
say("Timing the page.");
await (await import("../benches/page.mjs")).benchPage(browser);
await browser.close();
