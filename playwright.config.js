import { defineConfig } from "@playwright/test";

/** For every test Chromium would draw its own toolbars, a third of the time, and start a renderer that is never used. */
const UNSEEN_FEATURES =
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI,InitialWebUI,PaintHolding,Translate,SpareRendererForSitePerProcess";

export default defineConfig({
  // Only the tests in browser/ start one. Those in node/ need the page's engine, and those in built/ every product.
  testDir: "tests",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  reporter: "list",
  // Nothing here tests speed, so the limits only have to catch a hang.
  timeout: process.env.LONG ? 900_000 : 150_000,
  expect: { timeout: 30_000 },
  use: {
    viewport: { width: 1366, height: 768 },
    actionTimeout: 30_000,
    launchOptions: { executablePath: process.env.CHROMIUM_PATH, args: [`--disable-features=${UNSEEN_FEATURES}`] },
  },
});
