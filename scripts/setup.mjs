// Installs what is missing. Every step first checks, cheaply, whether it is needed.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { debianEnv, debianRustIsReady, hasWasmLibrary, installDebianRust, target } from "./debian-rust.mjs";
import { output, pathWith, root, runQuietly, say, stop, toolCache } from "./shell.mjs";
import { nodeAdvice, rustAdvice } from "./versions.mjs";

const wasmPackVersion = "0.15.1";

/** @param {string | undefined} advice */
function stopOn(advice) {
  if (advice) stop(advice);
}

/** The first step of every script, so it also checks both versions before anything takes time. */
export async function installNodePackages() {
  stopOn(nodeAdvice(process.versions.node));
  stopOn(rustAdvice(output("rustc", ["--version"]), "page"));
  const stamp = join(root, "node_modules/.twolane-lock");
  // npm leaves out native bindings that do not suit the Node it runs on, so another Node needs another install.
  const wanted = createHash("sha256")
    .update(readFileSync(join(root, "package-lock.json")))
    .update(`${process.version} ${process.platform} ${process.arch}`)
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;
  await runQuietly("Installing the npm packages", "npm", ["ci", "--include=dev"]);
  writeFileSync(stamp, wanted);
}

/** Returns the environment in which cargo builds WebAssembly.
 * @returns {NodeJS.ProcessEnv} */
export function installWasmCompiler() {
  const rustupEnv = { PATH: pathWith(join(toolCache, "bin")) };
  if (hasWasmLibrary(rustupEnv)) return rustupEnv;
  if (!debianRustIsReady()) {
    say("Adding Rust's wasm32 target.");
    if (output("rustup", ["target", "add", target], { timeout: 600_000 }) !== undefined) return rustupEnv;
    installDebianRust();
  }
  // Debian's compiler is another version than rustup's, so they must not share build products.
  return { ...debianEnv, CARGO_TARGET_DIR: join(root, "target/debian") };
}

/** @param {string} crate @param {string} version */
function installCargoTool(crate, version) {
  stopOn(rustAdvice(output("rustc", ["--version"]), "package"));
  return runQuietly(
    `Compiling ${crate} ${version} (once, a few minutes)`,
    "cargo",
    ["install", crate, "--version", version, "--debug", "--force", "--root", toolCache],
    { env: { CARGO_PROFILE_DEV_DEBUG: "false" } },
  );
}

/** wasm-pack and the command that it calls, which only the public package needs.
 * @param {NodeJS.ProcessEnv} env */
export async function installWasmPack(env) {
  const locked = /name = "wasm-bindgen"\s+version = "(.+)"/.exec(readFileSync(join(root, "Cargo.lock"), "utf8"));
  const bindgenVersion = locked?.[1] ?? stop("Cargo.lock does not list wasm-bindgen.");
  // Both are compiled: wasm-pack's own downloads fail wherever only registries can be reached.
  if (!output("wasm-pack", ["--version"], { env })) await installCargoTool("wasm-pack", wasmPackVersion);
  if (!output("wasm-bindgen", ["--version"], { env })?.endsWith(bindgenVersion)) {
    await installCargoTool("wasm-bindgen-cli", bindgenVersion);
  }
}
