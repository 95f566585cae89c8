import { decompress } from "lzma1";
import init from "./pkg/twolane";
import packed from "./pkg/twolane_bg.wasm?packed";

/** The smallest module that needs SIMD: one function type that returns a 128-bit vector. */
const SIMD_PROBE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 5, 1, 0x60, 0, 1, 0x7b);

/** The compiled engine, which workers share. */
export let engineModule: WebAssembly.Module;

/** What this browser lacks, if the engine cannot run in it. */
export function missingFeature(): "webAssembly" | "simd" | undefined {
  if (typeof WebAssembly !== "object") return "webAssembly";
  return WebAssembly.validate(SIMD_PROBE) ? undefined : "simd";
}

export async function loadEngine(): Promise<void> {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  engineModule = await WebAssembly.compile(decompress(bytes));
  await init({ module_or_path: engineModule });
}
