// Installs what is missing. Every step first checks, cheaply, whether it is needed.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { debianEnv, debianRustIsReady, hasWasmLibrary, installDebianRust, target } from "./debian-rust.mjs";
import { attempt, output, pathWith, root, run, say, stop, toolCache } from "./shell.mjs";

const wasmPackVersion = "0.15.1";

export function installNodePackages() {
  const stamp = join(root, "node_modules/.twolane-lock");
  const lock = createHash("sha256")
    .update(readFileSync(join(root, "package-lock.json")))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;
  say("Installing the npm packages.");
  run("npm", ["ci", "--include=dev"]);
  writeFileSync(stamp, lock);
}

/** @param {string} crate @param {string} version */
function installCargoTool(crate, version) {
  say(`Compiling ${crate} ${version} into ${toolCache} (once, a few minutes).`);
  run("cargo", ["install", crate, "--version", version, "--debug", "--force", "--root", toolCache], {
    env: { CARGO_PROFILE_DEV_DEBUG: "false" },
  });
}

/** @returns {NodeJS.ProcessEnv} */
function wasmCompiler() {
  const rustupEnv = { PATH: pathWith(join(toolCache, "bin")) };
  if (hasWasmLibrary(rustupEnv)) return rustupEnv;
  if (!debianRustIsReady()) {
    say("Adding Rust's wasm32 target.");
    if (attempt("rustup", ["target", "add", target], { timeout: 600_000 })) return rustupEnv;
    installDebianRust();
  }
  // Debian's compiler is another version than rustup's, so they must not share build products.
  return { ...debianEnv, CARGO_TARGET_DIR: join(root, "target/debian") };
}

/** Returns the environment in which cargo and wasm-pack build WebAssembly.
 * @returns {NodeJS.ProcessEnv} */
export function installWasmToolchain() {
  if (!output("cargo", ["--version"])) stop("Rust is missing. Install it from https://rustup.rs and try again.");
  const env = wasmCompiler();
  const locked = /name = "wasm-bindgen"\s+version = "(.+)"/.exec(readFileSync(join(root, "Cargo.lock"), "utf8"));
  const bindgenVersion = locked?.[1] ?? stop("Cargo.lock does not list wasm-bindgen.");
  // Both come from crates.io: wasm-pack's own downloads fail wherever only registries can be reached.
  if (!output("wasm-pack", ["--version"], { env })) installCargoTool("wasm-pack", wasmPackVersion);
  if (!output("wasm-bindgen", ["--version"], { env })?.endsWith(bindgenVersion)) {
    installCargoTool("wasm-bindgen-cli", bindgenVersion);
  }
  return env;
}
