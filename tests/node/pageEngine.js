// The page's own engine in Node, so that the page's modules can be imported after this one.
import { readFileSync } from "node:fs";
import { initSync } from "../../www/engine/pkg/twolane.js";
import { fromRoot } from "../files.js";

initSync({ module: readFileSync(fromRoot("www/engine/pkg/twolane_bg.wasm")) });

globalThis.matchMedia = () => ({ matches: false, addEventListener() {} });
globalThis.document = { documentElement: { classList: { toggle() {} }, style: { setProperty() {} } } };

export { EngineRoad } from "../../www/engine/pkg/twolane.js";
