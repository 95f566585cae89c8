// The first script of the built page. It unpacks the styles, the page's script and the engine, and starts them.
import { decompress } from "lzma1";

declare global {
  interface Window {
    twolaneEngine?: Uint8Array<ArrayBuffer>;
  }
}

/** The page's script removes the advice as it starts, so it only comes back if that script cannot run. */
const ADVICE_DELAY_MS = 3000;
setTimeout(() => document.getElementById("advice")?.removeAttribute("hidden"), ADVICE_DELAY_MS);

const text = atob(document.getElementById("packed")?.textContent ?? "");
const bytes = decompress(new Uint8Array(text.length).map((_, index) => text.charCodeAt(index)));
// A zero byte ends each of the two texts.
const stylesEnd = bytes.indexOf(0);
const scriptEnd = bytes.indexOf(0, stylesEnd + 1);
const [styles, script] = [bytes.subarray(0, stylesEnd), bytes.subarray(stylesEnd + 1, scriptEnd)].map((part) =>
  new TextDecoder().decode(part),
);
window.twolaneEngine = bytes.subarray(scriptEnd + 1);
document.getElementById("packed")?.remove();
document.head.append(
  Object.assign(document.createElement("style"), { textContent: styles }),
  Object.assign(document.createElement("script"), { type: "module", textContent: script }),
);
