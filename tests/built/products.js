// The wasm package and the command line, as they were last built.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { initSync, Simulation } from "../../pkg/twolane.js";
import { fromRoot } from "../files.js";

initSync({ module: readFileSync(fromRoot("pkg/twolane_bg.wasm")) });
export { Simulation };

/** The program that the Rust tests have built. `cargo run` would build it again, without their dependencies' features. */
export function twolane(...flags) {
  const program = resolve(fromRoot(""), process.env.CARGO_TARGET_DIR ?? "target", "debug/twolane");
  return execFileSync(program, flags, { encoding: "utf8", stdio: "pipe" });
}
