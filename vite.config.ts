import { readFileSync } from "node:fs";
import { compress } from "lzma1";
import { defineConfig, type Plugin } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

/** Base64 hides wasm's patterns from a server's compression, so the engine is compressed before it is
 * encoded. LZMA makes it a fifth smaller than gzip does. */
function packedEngine(): Plugin {
  return {
    name: "packed-engine",
    enforce: "pre",
    load(id) {
      // The page only unpacks, but the library ties its encoder to its decoder.
      if (id.endsWith("lzma1/lib/encoder.js")) return "export class Encoder {}";
      if (!id.endsWith(".wasm?packed")) return null;
      const packed = Buffer.from(compress(readFileSync(id.replace("?packed", "")), 9));
      return `export default "${packed.toString("base64")}";`;
    },
    // The bindings' default address for the wasm file would make Vite include it a second time.
    transform(code, id) {
      return id.endsWith("pkg/twolane.js") ? code.replace(/new URL\(.*import\.meta\.url\)/, "undefined") : null;
    },
  };
}

function withoutBuildInstructions(): Plugin {
  return {
    name: "without-build-instructions",
    transformIndexHtml: (html) =>
      html.replace(/<main id="unbuilt">[^]*?<\/main>/, '<p class="loading">Loading twolane…</p>'),
  };
}

export default defineConfig({
  plugins: [packedEngine(), withoutBuildInstructions(), viteSingleFile()],
  worker: { plugins: () => [packedEngine()] },
  build: { modulePreload: false },
  oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
});
