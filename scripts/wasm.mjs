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
// All modules are built in the release profile's folder, so that they share their compiled macros.
const withSimd = configured("profile.release.opt-level=2");
// Few browsers need this one, so it is built the quick way.
const withoutSimd = configured(
  'target.wasm32-unknown-unknown.rustflags=["-Ctarget-feature=-simd128"]',
  "profile.release.opt-level=1",
  'profile.release.lto="off"',
);

/** Cargo's flags for a build tool, which is kept with the other tools. */
export const asTool = ["--profile", "tool", "--target-dir", join(toolCache, "bindgen")];

function sourceHash() {
  const sources = readdirSync(join(root, "src"), { recursive: true, encoding: "utf8" }).map((file) =>
    join("src", file),
  );
  const hash = createHash("sha256");
  for (const file of ["Cargo.toml", "Cargo.lock", ".cargo/config.toml", "scripts/wasm.mjs", ...sources.sort()]) {
    if (statSync(join(root, file)).isFile()) hash.update(file).update(readFileSync(join(root, file)));
  }
  return hash.digest("hex");
}

/** Builds and optimises the module in `folder`, unless it is up to date.
 * @param {string} folder @param {() => Promise<void>} compile @param {boolean} hasSimd */
async function build(folder, compile, hasSimd = true) {
  const [stamp, wasm, hash] = [join(root, folder, ".source-hash"), join(root, folder, "twolane_bg.wasm"), sourceHash()];
  if (existsSync(stamp) && existsSync(wasm) && readFileSync(stamp, "utf8") === hash) return;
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
  writeFileSync(stamp, hash);
}

/** @param {NodeJS.ProcessEnv} env */
export function buildPackage(env) {
  const flags = ["build", "--target", "web", "--mode", "no-install", "--", "--locked", ...withoutHomePath];
  return build("pkg", () => runQuietly("Compiling the wasm package into pkg/", "wasm-pack", flags, { env }));
}

/** @param {NodeJS.ProcessEnv} env @param {boolean} hasSimd */
export function buildEngine(env, hasSimd) {
  const folder = hasSimd ? "www/engine/pkg" : "www/engine/pkg-no-simd";
  const compile = async () => {
    // Cargo skips link-time optimisation for a crate that is also built as a Rust library.
    const engine = ["rustc", "--lib", "--crate-type", "cdylib", "--release", "--locked", "--features", "page"];
    const flags = [...engine, "--target", target, ...withoutHomePath, ...(hasSimd ? withSimd : withoutSimd)];
    await runQuietly(`Compiling the engine${hasSimd ? "" : " without SIMD"}`, "cargo", flags, { env });
    const targets = env.CARGO_TARGET_DIR ?? process.env.CARGO_TARGET_DIR ?? "target";
    const bindgen = ["run", "--locked", "--package", "twolane-bindgen", "--example", "bindgen", ...asTool];
    await runQuietly("Writing its bindings", "cargo", [
      ...bindgen,
      join(targets, target, "release/twolane.wasm"),
      folder,
    ]);
  };
  return build(folder, compile, hasSimd);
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
