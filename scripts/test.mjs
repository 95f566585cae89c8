// npm test. With --long, the endurance tests and the reference tables run at their full length.
import { installBrowser, installWebKit } from "./browsers.mjs";
import { target } from "./debian-rust.mjs";
import { installNodePackages, installWasmCompiler, installWasmPack } from "./setup.mjs";
import { output, packageScript, run, runPackage, runQuietly, say } from "./shell.mjs";
import { asTool, buildPackage, buildPages } from "./wasm.mjs";

const STRICTLY = ["--locked", "--", "--deny", "warnings"];
// The standard library's debug assertions make the engine three times slower, so only the long run has them.
const QUICKLY = ["--config", "profile.test.debug-assertions=false", "--features", "checked-kernel"];
const length = process.argv.includes("--long") ? { LONG: "1" } : {};

await installNodePackages();
const env = installWasmCompiler();
await installWasmPack(env);
if (!output("cargo", ["fmt", "--version"]) || !output("cargo", ["clippy", "--version"])) {
  run("rustup", ["component", "add", "rustfmt", "clippy"]);
}
const browsers = {
  CHROMIUM_PATH: await installBrowser("chrome"),
  FIREFOX_PATH: await installBrowser("firefox"),
  WEBKIT_DRIVER_PATH: installWebKit(),
};

async function checkNatively() {
  await runQuietly("Running rustfmt", "cargo", ["fmt", "--all", "--check"]);
  await runQuietly("Running Prettier", process.execPath, packageScript("prettier/bin/prettier.cjs", ["--check", "."]));
  await runQuietly("Running clippy natively", "cargo", [
    "clippy",
    "--profile",
    "test",
    ...QUICKLY,
    "--all-targets",
    ...STRICTLY,
  ]);
  await runQuietly("Running clippy on the build tool", "cargo", [
    "clippy",
    "--package",
    "twolane-bindgen",
    "--examples",
    ...asTool,
    ...STRICTLY,
  ]);
  await runQuietly("Running the Rust tests", "cargo", ["test", "--locked", ...(length.LONG ? [] : QUICKLY)], {
    env: length,
  });
}

async function buildAndCheckTheWasm() {
  await buildPackage(env);
  await buildPages(env);
  await Promise.all([lintTheWasm(), lintTheScripts()]);
}

async function lintTheWasm() {
  for (const features of ["", "page"]) {
    const flags = ["clippy", "--release", "--target", target, "--features", features, ...STRICTLY];
    await runQuietly(`Running clippy on the wasm of the ${features || "package"}`, "cargo", flags, { env });
  }
}

async function lintTheScripts() {
  for (const project of [".", "scripts"]) {
    await runQuietly(
      `Running tsc on ${project}`,
      process.execPath,
      packageScript("typescript/bin/tsc", ["--project", project]),
    );
  }
  await runQuietly(
    "Running ESLint",
    process.execPath,
    packageScript("eslint/bin/eslint.js", ["--max-warnings", "0", "."]),
  );
}

// Each alone would leave cores idle. One uses cargo's debug folder and the other its release one, so neither waits for a lock.
await Promise.all([checkNatively(), buildAndCheckTheWasm()]);

say("Running the browser and package tests.");
runPackage("@playwright/test/cli.js", ["test"], {
  env: { ...browsers, ...length },
});
