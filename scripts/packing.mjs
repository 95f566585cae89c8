// Packs the page into one file. Base64 would hide the engine's patterns from a server's compression, and LZMA beats
// that compression on the script too, so all is compressed before it is encoded. `www/unpack.ts` undoes this.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compress } from "lzma1";
import { build } from "vite";
import { root } from "./shell.mjs";

/** The second is there after `npm run build`, but not after `npm start`. */
const ENGINES = { "index.html": "www/engine/pkg", "no-simd.html": "www/engine/pkg-no-simd" };

/** The library makes its encoder even to decode, and that is two thirds of its weight.
 * @type {import("vite").Plugin} */
const withoutEncoder = {
  name: "without-encoder",
  enforce: "pre",
  load: (id) => (id.endsWith("lzma1/lib/encoder.js") ? "export class Encoder {}" : null),
};

/** @param {string | string[] | false | undefined} target */
async function unpacker(target) {
  const lib = { entry: join(root, "www/unpack.ts"), formats: /** @type {["iife"]} */ (["iife"]), name: "unpack" };
  const result = await build({
    configFile: false,
    logLevel: "warn",
    plugins: [withoutEncoder],
    build: { target, write: false, lib },
  });
  return /** @type {import("vite").Rolldown.RolldownOutput[]} */ (result)[0].output[0].code;
}

/** @param {string} folder @param {string} file */
function engineFile(folder, file) {
  const path = join(root, folder, file);
  return existsSync(path) ? readFileSync(path) : Buffer.of();
}

/** @returns {import("vite").Plugin} */
export function packedPage() {
  return {
    name: "packed-page",
    enforce: "post",
    generateBundle: {
      order: "post",
      async handler(_, bundle) {
        const take = (/** @type {string} */ ending) => {
          const [name, file] = Object.entries(bundle).find(([name]) => name.endsWith(ending)) ?? this.error(ending);
          delete bundle[name];
          return file.type === "chunk" ? file.code : String(file.source);
        };
        const [html, styles, script] = [".html", ".css", ".js"].map(take);
        const frame = html.replace(/\s*<(script type="module"|link rel="stylesheet").*/g, "");
        const start = await unpacker(this.environment.config.build.target);
        for (const [fileName, folder] of Object.entries(ENGINES)) {
          // Both files have the same script, so an engine from other sources would not fit it.
          if (!engineFile(folder, ".source-hash").equals(engineFile(ENGINES["index.html"], ".source-hash"))) continue;
          const parts = Buffer.concat([Buffer.from(`${styles}\0${script}\0`), engineFile(folder, "twolane_bg.wasm")]);
          const packed = Buffer.from(compress(parts, 9)).toString("base64");
          const scripts = `<script id="packed" type="text/plain">${packed}</script>\n<script>${start}</script>\n`;
          this.emitFile({ type: "asset", fileName, source: frame.replace("</body>", () => `${scripts}</body>`) });
        }
      },
    },
  };
}
