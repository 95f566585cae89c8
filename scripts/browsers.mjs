// Finds a browser for the tests and the benchmark, or installs one.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { findOnPath, installDebianPackages, say, stop, toolCache } from "./shell.mjs";

const isDebian = existsSync("/etc/os-release") && /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"));

const BROWSERS = {
  chrome: {
    setting: "CHROMIUM_PATH",
    commands: ["chromium", "google-chrome", "chromium-browser"],
    places: [
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "C:/Program Files/Google/Chrome/Application/chrome.exe",
    ],
  },
  firefox: {
    setting: "FIREFOX_PATH",
    commands: ["firefox-esr", "firefox"],
    places: ["/Applications/Firefox.app/Contents/MacOS/firefox", "C:/Program Files/Mozilla Firefox/firefox.exe"],
  },
};

/** @param {keyof typeof BROWSERS} name */
async function download(name) {
  const { Browser, detectBrowserPlatform, getInstalledBrowsers, install, resolveBuildId } =
    await import("@puppeteer/browsers");
  const browser = name === "chrome" ? Browser.CHROME : Browser.FIREFOX;
  const cacheDir = join(toolCache, "browsers");
  const cached = (await getInstalledBrowsers({ cacheDir })).find((installed) => installed.browser === browser);
  if (cached) return cached.executablePath;
  say(`Downloading ${name} into ${cacheDir}.`);
  const platform = detectBrowserPlatform() ?? stop(`Install ${name}, and name it in ${BROWSERS[name].setting}.`);
  const buildId = await resolveBuildId(browser, platform, "stable");
  return (await install({ browser, buildId, cacheDir })).executablePath;
}

/** The path of the browser's program.
 * @param {keyof typeof BROWSERS} name @returns {Promise<string>} */
export async function installBrowser(name) {
  const { setting, commands, places } = BROWSERS[name];
  const find = () => process.env[setting] ?? commands.map(findOnPath).find(Boolean) ?? places.find(existsSync);
  if (!find() && isDebian) installDebianPackages([commands[0], "fonts-liberation"], `This needs ${name}.`);
  return find() ?? download(name);
}

/** The path of WebKitGTK's driver. It is empty where that cannot be had without asking, and its test is then skipped. */
export function installWebKit() {
  const find = () => findOnPath("xvfb-run") && findOnPath("WebKitWebDriver");
  if (!find() && isDebian && process.getuid?.() === 0) {
    installDebianPackages(["webkit2gtk-driver", "xvfb", "xauth"], "This needs WebKitGTK.");
  }
  return find() ?? "";
}
