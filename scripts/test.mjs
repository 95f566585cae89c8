// npm test. With --long, the endurance tests and the reference tables run at their full length.
import { installBrowser, installWebKit } from "./browsers.mjs";
import * as checks from "./checks.mjs";
import { installNodePackages, installWasmCompiler, installWasmPack } from "./setup.mjs";
import { runPackage, runQuietly, say } from "./shell.mjs";
import { buildEngine, buildPackage, buildPages } from "./wasm.mjs";

const length = process.argv.includes("--long") ? { LONG: "1" } : {};

await installNodePackages();
const env = installWasmCompiler();
await installWasmPack(env);
checks.installRustLinters();
const browsers = {
  CHROMIUM_PATH: await installBrowser("chrome"),
  FIREFOX_PATH: await installBrowser("firefox"),
  WEBKIT_DRIVER_PATH: installWebKit(),
};

async function checkNatively() {
  await checks.checkFormatting();
  await checks.lintNatively();
  await checks.lintTheBuildTool();
  const flags = ["test", "--locked", ...(length.LONG ? [] : checks.QUICKLY)];
  await runQuietly("Running the Rust tests", "cargo", flags, { env: length });
}

async function buildAndLintTheRest() {
  await buildPages(env);
  await buildPackage(env);
  await checks.lintTheWasm(env);
}

async function buildAndCheckTheWasm() {
  await buildEngine(env, true);
  await Promise.all([buildAndLintTheRest(), checks.lintTheScripts()]);
}

// Each alone would leave cores idle. One uses cargo's debug folder and the other its release one, so neither waits for a lock.
await Promise.all([checkNatively(), buildAndCheckTheWasm()]);

say("Running the tests in Node and in browsers.");
runPackage("@playwright/test/cli.js", ["test"], { env: { ...browsers, ...length } });
