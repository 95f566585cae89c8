// Builds the two wasm modules: the public package in pkg/, and the page's own in www/engine/pkg/.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { root, run, runPackage, say } from "./shell.mjs";

const optimiserFlags = ["-O3", "--enable-simd", "--enable-bulk-memory", "--enable-nontrapping-float-to-int"];

// Panic messages carry source paths, and a published page should not tell its builder's user name.
const remap = JSON.stringify([`--remap-path-prefix=${homedir()}=~`]);
const withoutHomePath = ["--config", `target.wasm32-unknown-unknown.rustflags=${remap}`];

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

/** @param {string} folder @param {string[]} cargoFlags @param {NodeJS.ProcessEnv} env */
function build(folder, cargoFlags, env) {
  const [stamp, wasm, hash] = [join(root, folder, ".source-hash"), join(root, folder, "twolane_bg.wasm"), sourceHash()];
  if (existsSync(stamp) && existsSync(wasm) && readFileSync(stamp, "utf8") === hash) return;
  say(`Compiling the engine to WebAssembly, into ${folder}.`);
  run(
    "wasm-pack",
    [
      "build",
      "--target",
      "web",
      "--mode",
      "no-install",
      "--out-dir",
      folder,
      "--",
      "--locked",
      ...withoutHomePath,
      ...cargoFlags,
    ],
    { env },
  );
  say("Optimising it.");
  runPackage("binaryen/bin/wasm-opt", [...optimiserFlags, wasm, "-o", wasm]);
  writeFileSync(stamp, hash);
}

/** @param {NodeJS.ProcessEnv} env */
export function buildPackage(env) {
  build("pkg", [], env);
}

/** @param {NodeJS.ProcessEnv} env */
export function buildPage(env) {
  build("www/engine/pkg", ["--features", "page"], env);
  say("Bundling the page into dist/index.html.");
  runPackage("vite/bin/vite.js", ["build"]);
}
