import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { defineConfig, type Plugin } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

/** Base64 hides wasm's patterns from a server's compression, so the engine is compressed before it is encoded. */
function packedEngine(): Plugin {
  return {
    name: "packed-engine",
    enforce: "pre",
    load(id) {
      if (!id.endsWith(".wasm?packed")) return null;
      const packed = gzipSync(readFileSync(id.replace("?packed", "")), { level: 9 });
      return `export default "${packed.toString("base64")}";`;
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
  build: { modulePreload: false },
  oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
});
