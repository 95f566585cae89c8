import init, { computes_rightly } from "./pkg/twolane";

const EMPTY_MODULE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);

export type Obstacle = "webAssembly" | "policy" | "simd" | "rightAnswers";

/** The compiled engine, which workers share. */
export let engineModule: WebAssembly.Module;

/** The built page brings the engine along, and the development server serves it. */
async function engineBytes(): Promise<BufferSource> {
  const packed = document.getElementById("engine");
  if (!packed) return (await fetch("/www/engine/pkg/twolane_bg.wasm")).arrayBuffer();
  const text = atob(packed.textContent);
  packed.remove();
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

function passesItsCheck(): boolean {
  try {
    return computes_rightly();
  } catch {
    return false;
  }
}

/** Tells what keeps the engine from running in this browser, if anything does. */
export async function loadEngine(): Promise<Obstacle | undefined> {
  if (typeof WebAssembly !== "object") return "webAssembly";
  if (!(await WebAssembly.compile(EMPTY_MODULE).catch(() => undefined))) return "policy";
  try {
    engineModule = await WebAssembly.compile(await engineBytes());
  } catch (error) {
    if (error instanceof WebAssembly.CompileError) return "simd";
    throw error;
  }
  await init({ module_or_path: engineModule });
  return passesItsCheck() ? undefined : "rightAnswers";
}
