import { readFileSync } from "node:fs";
import { compress } from "lzma1";
import { defineConfig, type Plugin } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { shell } from "./www/text/en/shell.ts";
import { LIGHT } from "./www/theme/colours.ts";

/** Base64 hides wasm's patterns from a server's compression, so the engine is compressed before it is encoded. */
function packedEngine(): Plugin {
  return {
    name: "packed-engine",
    enforce: "pre",
    load(id) {
      if (!id.endsWith(".wasm?packed")) return null;
      const packed = Buffer.from(compress(readFileSync(id.replace("?packed", "")), 9));
      return `export default "${packed.toString("base64")}";`;
    },
  };
}

/** The source page tells how to build. The built one says that it is loading, and has an icon. */
function builtPage(): Plugin {
  const shapes = `<path d="M7 2h9v5H7zM5 9h9v5H5z" fill="${LIGHT.truck}"/><path d="M1 3h4v3H1zM0 10h3v3H0z" fill="${LIGHT.ramp[2]}"/>`;
  const icon = encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16">${shapes}</svg>`);
  return {
    name: "built-page",
    transformIndexHtml: (html) => ({
      html: html.replace(/<main id="unbuilt">[^]*?<\/main>/, `<p class="loading">${shell.start.loading}</p>`),
      tags: [{ tag: "link", attrs: { rel: "icon", href: `data:image/svg+xml,${icon}` }, injectTo: "head" }],
    }),
  };
}

export default defineConfig({
  plugins: [packedEngine(), builtPage(), viteSingleFile()],
  build: { modulePreload: false, rolldownOptions: { checks: { pluginTimings: false } } },
  oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
});
