// npm test. With --long, the endurance tests run at their full length.
import { installBrowser } from "./browsers.mjs";
import { target } from "./debian-rust.mjs";
import { installNodePackages, installWasmCompiler, installWasmPack } from "./setup.mjs";
import { output, run, runPackage, say } from "./shell.mjs";
import { buildPackage, buildPage } from "./wasm.mjs";

await installNodePackages();
const env = installWasmCompiler();
await installWasmPack(env);
if (!output("cargo", ["fmt", "--version"]) || !output("cargo", ["clippy", "--version"])) {
  run("rustup", ["component", "add", "rustfmt", "clippy"]);
}
const browsers = { CHROMIUM_PATH: await installBrowser("chrome"), FIREFOX_PATH: await installBrowser("firefox") };

say("Checking the format.");
run("cargo", ["fmt", "--all", "--check"]);
runPackage("prettier/bin/prettier.cjs", ["--check", "."]);

say("Running clippy: natively, then on both wasm builds.");
const strictly = ["--locked", "--", "--deny", "warnings"];
run("cargo", ["clippy", "--workspace", "--all-targets", ...strictly]);
for (const features of ["", "page"])
  run("cargo", ["clippy", "--target", target, "--features", features, ...strictly], { env });

await buildPackage(env);
await buildPage(env);

say("Running tsc and ESLint.");
for (const project of [".", "scripts"]) runPackage("typescript/bin/tsc", ["--project", project]);
runPackage("eslint/bin/eslint.js", ["--max-warnings", "0", "."]);

say("Running the Rust tests.");
run("cargo", ["test", "--locked"]);

say("Running the browser and package tests.");
runPackage("@playwright/test/cli.js", ["test"], {
  env: { ...browsers, ...(process.argv.includes("--long") && { LONG: "1" }) },
});
