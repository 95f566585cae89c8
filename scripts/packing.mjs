// Packs the page into one file: the styles and the script as they are, and the engine as Base64.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./shell.mjs";

/** The second is there after `npm run build`, but not after `npm start`. */
const ENGINES = { "index.html": "www/engine/pkg", "no-simd.html": "www/engine/pkg-no-simd" };

/** @param {string} folder @param {string} file */
function engineFile(folder, file) {
  const path = join(root, folder, file);
  return existsSync(path) ? readFileSync(path) : Buffer.of();
}

/** HTML would read these two as markup even inside a string of the script.
 * @param {string} script */
function inlinable(script) {
  return script.replace(/<(?=\/script|!--)/gi, "\\x3C");
}

/** @returns {import("vite").Plugin} */
export function packedPage() {
  return {
    name: "packed-page",
    enforce: "post",
    generateBundle: {
      order: "post",
      handler(_, bundle) {
        const take = (/** @type {string} */ ending) => {
          const [name, file] = Object.entries(bundle).find(([name]) => name.endsWith(ending)) ?? this.error(ending);
          delete bundle[name];
          return file.type === "chunk" ? file.code : String(file.source);
        };
        const [html, styles, script] = [".html", ".css", ".js"].map(take);
        const frame = html
          .replace(/\s*<(script type="module"|link rel="stylesheet").*/g, "")
          .replace("</head>", () => `<style>${styles}</style>\n</head>`);
        const end = frame.lastIndexOf("</body>");
        for (const [fileName, folder] of Object.entries(ENGINES)) {
          // Both files have the same script, so an engine from other sources would not fit it.
          if (!engineFile(folder, ".source-hash").equals(engineFile(ENGINES["index.html"], ".source-hash"))) continue;
          const engine = engineFile(folder, "twolane_bg.wasm").toString("base64");
          const scripts = [
            `<script id="engine" type="application/wasm">${engine}</script>\n`,
            `<script type="module">${inlinable(script)}</script>\n`,
          ];
          this.emitFile({ type: "asset", fileName, source: frame.slice(0, end) + scripts.join("") + frame.slice(end) });
        }
      },
    },
  };
}
