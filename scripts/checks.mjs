// The checks that `npm test`, `npm run check` and `npm run test:reference` are made of.
import { target } from "./debian-rust.mjs";
import { output, packageScript, run, runQuietly } from "./shell.mjs";
import { asTool } from "./wasm.mjs";

const STRICTLY = ["--locked", "--", "--deny", "warnings"];
/** The standard library's debug assertions make the engine three times slower, so only the long run has them. */
export const QUICKLY = ["--config", "profile.test.debug-assertions=false", "--features", "checked-kernel"];

/** @param {string} task @param {string} script @param {string[]} args */
export function runTool(task, script, args) {
  return runQuietly(task, process.execPath, packageScript(script, args));
}

export function installRustLinters() {
  if (!output("cargo", ["fmt", "--version"]) || !output("cargo", ["clippy", "--version"])) {
    run("rustup", ["component", "add", "rustfmt", "clippy"]);
  }
}

/** @param {string[]} prettierFlags */
export async function checkFormatting(...prettierFlags) {
  await runQuietly("Running rustfmt", "cargo", ["fmt", "--all", "--check"]);
  await runTool("Running Prettier", "prettier/bin/prettier.cjs", ["--check", ...prettierFlags, "."]);
}

export function lintNatively() {
  const flags = ["clippy", "--profile", "test", ...QUICKLY, "--all-targets", ...STRICTLY];
  return runQuietly("Running clippy natively", "cargo", flags);
}

export function lintTheBuildTool() {
  const flags = ["clippy", "--package", "twolane-bindgen", "--examples", ...asTool, ...STRICTLY];
  return runQuietly("Running clippy on the build tool", "cargo", flags);
}

/** @param {NodeJS.ProcessEnv} env */
export async function lintTheWasm(env) {
  for (const features of ["", "page"]) {
    const flags = ["clippy", "--release", "--target", target, "--features", features, ...STRICTLY];
    await runQuietly(`Running clippy on the wasm of the ${features || "package"}`, "cargo", flags, { env });
  }
}

/** They read the types of the page's engine, which must be built first.
 * @param {string[]} eslintFlags */
export async function lintTheScripts(...eslintFlags) {
  for (const project of [".", "scripts"]) {
    await runTool(`Running tsc on ${project}`, "typescript/bin/tsc", ["--project", project]);
  }
  await runTool("Running ESLint", "eslint/bin/eslint.js", ["--max-warnings", "0", ...eslintFlags, "."]);
}
