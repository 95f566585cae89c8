import init from "./pkg/twolane";
import packed from "./pkg/twolane_bg.wasm?packed";

const ADVICE = "Chrome 111, Firefox 128, Safari 16.4 and later versions have it.";
/** The smallest module that needs SIMD: one function type that returns a 128-bit vector. */
const SIMD_PROBE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0, 1, 5, 1, 0x60, 0, 1, 0x7b);

/** The compiled engine, which workers share. */
export let engineModule: WebAssembly.Module;

export async function loadEngine(): Promise<void> {
  if (typeof WebAssembly !== "object") throw new Error(`WebAssembly is missing or switched off. ${ADVICE}`);
  if (!WebAssembly.validate(SIMD_PROBE)) throw new Error(`This browser's WebAssembly lacks SIMD. ${ADVICE}`);
  const text = atob(packed);
  const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  engineModule = await WebAssembly.compile(await new Response(unpacked).arrayBuffer());
  await init({ module_or_path: engineModule });
}
