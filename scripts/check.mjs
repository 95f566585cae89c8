// npm run check: for use while working. It leaves out browsers, optimised builds and the long measurements.
import * as checks from "./checks.mjs";
import { installNodePackages, installWasmCompiler } from "./setup.mjs";
import { runQuietly, say } from "./shell.mjs";
import { draftEngine } from "./wasm.mjs";

/** The modules of tests/engine/ that measure whole curves and tables. */
const SLOW_MODULES = ["claims", "figures", "rankings", "reference"];

await installNodePackages();
const env = installWasmCompiler();
checks.installRustLinters();

async function checkRust() {
  await checks.checkFormatting("--cache");
  await checks.lintNatively();
  const skipped = SLOW_MODULES.flatMap((name) => ["--skip", `${name}::`]);
  const flags = ["test", "--locked", ...checks.QUICKLY, "--test", "engine", "--", ...skipped];
  await runQuietly("Running the quick Rust tests", "cargo", flags);
}

async function checkThePage() {
  await draftEngine(env);
  await checks.lintTheScripts("--cache", "--cache-location", "node_modules/.cache/eslint");
  await checks.runTool("Running the tests in Node", "@playwright/test/cli.js", ["test", "tests/node/"]);
}

await Promise.all([checkRust(), checkThePage()]);
say("The quick checks pass. npm test runs them all.");
