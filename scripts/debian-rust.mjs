// The fallback where rustup cannot add the wasm32 target: Debian's Rust, with the
// wasm32 standard library compiled from Debian's copy of its source.
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findOnPath, installDebianPackages, output, pathWith, run, say, stop, toolCache } from "./shell.mjs";

export const target = "wasm32-unknown-unknown";
const packages = ["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy", "lld-22"];
const links = join(toolCache, "debian-rust");

/** The environment that puts Debian's Rust ahead of rustup's. */
export const debianEnv = {
  PATH: pathWith(links, join(toolCache, "bin")),
  CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: "wasm-ld-22",
};

/** Where the rustc that `env` selects keeps its wasm32 library.
 * @param {NodeJS.ProcessEnv} env */
function wasmLibraryFolder(env) {
  return output("rustc", ["--print", "target-libdir", "--target", target], { env });
}

/** @param {NodeJS.ProcessEnv} env */
export function hasWasmLibrary(env) {
  const folder = wasmLibraryFolder(env);
  return folder !== undefined && existsSync(folder) && readdirSync(folder).some((file) => file.startsWith("libstd-"));
}

function linkTools() {
  const installed = output("dpkg", ["-L", "rustc-web", "cargo-web", "rust-web-clippy"])?.split("\n") ?? [];
  // The packages also hold wrappers of the same names, meant for building other Debian packages.
  const programs = installed.filter((file) => !file.startsWith("/usr/share/"));
  rmSync(links, { recursive: true, force: true });
  mkdirSync(links, { recursive: true });
  for (const tool of ["rustc", "cargo", "rustdoc", "cargo-clippy", "clippy-driver"]) {
    const path = programs.find((file) => file.endsWith(`/bin/${tool}`)) ?? stop(`Debian's Rust has no ${tool}.`);
    symlinkSync(path, join(links, tool));
  }
}

function buildWasmLibrary() {
  const destination = wasmLibraryFolder(debianEnv) ?? stop("Debian's rustc does not run.");
  say(`Compiling Rust's wasm32 library for ${destination} (once, about 2 minutes).`);
  const crate = join(toolCache, "wasm-library");
  mkdirSync(join(crate, "src"), { recursive: true });
  writeFileSync(join(crate, "Cargo.toml"), '[package]\nname = "empty"\nversion = "0.0.0"\nedition = "2021"\n');
  writeFileSync(join(crate, "src/lib.rs"), "");
  run("cargo", ["build", "--release", "--target", target, "-Zbuild-std=std,panic_abort,test"], {
    cwd: crate,
    env: {
      ...debianEnv,
      CARGO_TARGET_DIR: join(crate, "target"),
      RUSTC_BOOTSTRAP: "1",
      RUSTFLAGS: "-Zforce-unstable-if-unmarked -Cembed-bitcode=yes",
    },
  });
  const built = join(crate, "target", target, "release/deps");
  const files = readdirSync(built).filter((file) => /\.(rlib|rmeta)$/.test(file) && !file.startsWith("libempty"));
  if (process.getuid?.() !== 0) {
    stop(
      "The library must be copied as root. Run these, then try again:\n\n" +
        `  sudo mkdir -p ${destination}\n` +
        `  cd "${built}" && sudo cp ${files.join(" ")} ${destination}`,
    );
  }
  mkdirSync(destination, { recursive: true });
  for (const file of files) copyFileSync(join(built, file), join(destination, file));
  rmSync(crate, { recursive: true });
}

export function debianRustIsReady() {
  return existsSync(join(links, "rustc")) && hasWasmLibrary(debianEnv);
}

export function installDebianRust() {
  if (!findOnPath("apt-get")) stop(`"rustup target add ${target}" failed. Check your connection and try again.`);
  if (output("dpkg", ["--status", ...packages]) === undefined) {
    installDebianPackages(packages, "rustup could not add the wasm32 target, so Debian's Rust takes its place.");
  }
  linkTools();
  if (!hasWasmLibrary(debianEnv)) buildWasmLibrary();
}
