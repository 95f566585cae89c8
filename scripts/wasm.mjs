// Builds the wasm modules: the public package in pkg/, and the page's own in www/engine/, with and without SIMD.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { target } from "./debian-rust.mjs";
import { packageScript, root, runQuietly, toolCache } from "./shell.mjs";

const optimiserFlags = ["--enable-bulk-memory", "--enable-nontrapping-float-to-int"];
// Merged into their only caller, the kernel's loops run short of registers and a step takes a sixth longer.
optimiserFlags.push("--one-caller-inline-max-function-size", "100");

// Panic messages carry source paths, and a published page should not tell its builder's user name.
const remap = JSON.stringify([`--remap-path-prefix=${homedir()}=~`]);
const withoutHomePath = ["--config", `target.wasm32-unknown-unknown.rustflags=${remap}`];

/** @param {string[]} settings */
const configured = (...settings) => settings.flatMap((setting) => ["--config", setting]);
// All modules are built in the release profile's folder, so that they share their compiled macros. Overriding its
// `lto` would undo that. Cargo skips link-time optimisation anyway, unless the crate is built as a cdylib alone.
const FAST = ["rustc", "--crate-type", "cdylib", ...configured("profile.release.opt-level=2")];
// Few browsers need this one, so it is built the quick way.
const WITHOUT_SIMD = [
  "build",
  ...configured('target.wasm32-unknown-unknown.rustflags=["-Ctarget-feature=-simd128"]', "profile.release.opt-level=1"),
];
const DRAFT = [
  "build",
  ...configured(
    "profile.release.opt-level=1",
    "profile.release.package.twolane.incremental=true",
    "profile.release.package.twolane.codegen-units=64",
  ),
];

/** Cargo's flags for a build tool, which is kept with the other tools. */
export const asTool = ["--profile", "tool", "--target-dir", join(toolCache, "bindgen")];

function sourceHash() {
  const sources = ["src", "scripts/bindgen"].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).map((file) => join(folder, file)),
  );
  const hash = createHash("sha256");
  for (const file of ["Cargo.toml", "Cargo.lock", ".cargo/config.toml", "scripts/wasm.mjs", ...sources.sort()]) {
    if (statSync(join(root, file)).isFile()) hash.update(file).update(readFileSync(join(root, file)));
  }
  return hash.digest("hex");
}

/** @param {string} folder */
function stampOf(folder) {
  return join(root, folder, ".source-hash");
}

/** @param {string} folder @param {string} stamp */
function isBuilt(folder, stamp) {
  const files = [stampOf(folder), join(root, folder, "twolane_bg.wasm")];
  return files.every(existsSync) && readFileSync(stampOf(folder), "utf8") === stamp;
}

/** Builds and optimises the module in `folder`, unless it is up to date.
 * @param {string} folder @param {() => Promise<void>} compile @param {boolean} hasSimd */
async function build(folder, compile, hasSimd = true) {
  const wasm = join(root, folder, "twolane_bg.wasm");
  const hash = sourceHash();
  if (isBuilt(folder, hash)) return;
  await compile();
  // The optimiser refuses a module that uses what is disabled.
  const simd = hasSimd ? "--enable-simd" : "--disable-simd";
  const optimiser = packageScript("binaryen/bin/wasm-opt", [
    hasSimd ? "-O2" : "-O1",
    ...optimiserFlags,
    simd,
    wasm,
    "-o",
    wasm,
  ]);
  await runQuietly("Optimising it", process.execPath, optimiser);
  writeFileSync(stampOf(folder), hash);
}

/** @param {NodeJS.ProcessEnv} env */
export function buildPackage(env) {
  const flags = ["build", "--target", "web", "--mode", "no-install", "--", "--locked", ...withoutHomePath];
  return build("pkg", () => runQuietly("Compiling the wasm package into pkg/", "wasm-pack", flags, { env }));
}

/** @param {string} task @param {string[]} command @param {string} folder @param {NodeJS.ProcessEnv} env */
async function compileEngine(task, command, folder, env) {
  const engine = ["--lib", "--release", "--locked", "--features", "page", "--target", target];
  await runQuietly(task, "cargo", [...command, ...engine, ...withoutHomePath], { env });
  const wasm = join(env.CARGO_TARGET_DIR ?? process.env.CARGO_TARGET_DIR ?? "target", target, "release/twolane.wasm");
  const bindgen = ["run", "--locked", "--package", "twolane-bindgen", "--example", "bindgen", ...asTool];
  await runQuietly("Writing its bindings", "cargo", [...bindgen, wasm, folder]);
}

/** @param {NodeJS.ProcessEnv} env @param {boolean} hasSimd */
export function buildEngine(env, hasSimd) {
  const folder = hasSimd ? "www/engine/pkg" : "www/engine/pkg-no-simd";
  const task = `Compiling the engine${hasSimd ? "" : " without SIMD"}`;
  return build(folder, () => compileEngine(task, hasSimd ? FAST : WITHOUT_SIMD, folder, env), hasSimd);
}

/** The page's engine, slow but soon there, unless it is up to date. The next real build replaces it.
 * @param {NodeJS.ProcessEnv} env */
export async function draftEngine(env) {
  const folder = "www/engine/pkg";
  const hash = sourceHash();
  if (isBuilt(folder, hash) || isBuilt(folder, `draft of ${hash}`)) return;
  await compileEngine("Compiling a draft of the engine", DRAFT, folder, env);
  writeFileSync(stampOf(folder), `draft of ${hash}`);
}

export function bundlePage() {
  return runQuietly("Bundling dist/", process.execPath, packageScript("vite/bin/vite.js", ["build"]));
}

/** Both files of the page.
 * @param {NodeJS.ProcessEnv} env */
export async function buildPages(env) {
  for (const hasSimd of [true, false]) await buildEngine(env, hasSimd);
  await bundlePage();
}
