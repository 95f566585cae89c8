import { defineConfig, type HtmlTagDescriptor, type Plugin, runnerImport } from "vite";
import { licensedPage } from "./scripts/licences.mjs";
import { packedPage } from "./scripts/packing.mjs";
import type { Text } from "./www/text/en/index.ts";
import { LIGHT } from "./www/theme/colours.ts";

const POLICY =
  "script-src 'unsafe-inline' 'wasm-unsafe-eval'; style-src 'unsafe-inline'; worker-src blob:; img-src data:";

// Through Vite, because Node alone cannot follow the imports of the page's modules.
const { english } = (await runnerImport<{ english: Text }>("/www/text/en/index.ts")).module;
const german = (await runnerImport<{ default: Text }>("/www/text/translations/de.ts")).module.default;

const ADVICE_DELAY_MS = 3000;

/**
 * It is plain text, so that it shows where scripts and styles are blocked. A script that runs hides it at once.
 * The page's script removes it as it starts, so it only comes back if that script cannot run.
 */
function advice(): string {
  const paragraphs = [english, german].map(
    ({ locale, start }) => `<p lang="${locale}">${start.noScripts} <code>${POLICY}</code></p>`,
  );
  return `<p class="loading">${english.start.loading}</p>
      <div id="advice" class="loading" role="alert">${paragraphs.join("")}</div>
      <script>
        (function (advice) {
          advice.hidden = true;
          addEventListener("load", function () {
            setTimeout(function () { advice.hidden = false; }, ${ADVICE_DELAY_MS});
          });
        })(document.getElementById("advice"));
      </script>`;
}

/** A preview's picture needs a whole address, which only whoever publishes the page knows. */
function previewPicture(site: string | undefined): HtmlTagDescriptor[] {
  const properties = site ? { "og:url": site, "og:image": `${site.replace(/\/$/, "")}/preview.png` } : {};
  return Object.entries(properties).map(([property, content]) => ({
    tag: "meta",
    attrs: { property, content },
    injectTo: "head",
  }));
}

/** The source page tells how to build. The built one says that it is loading, and has an icon. */
function builtPage(): Plugin {
  const shapes = `<path d="M7 2h9v5H7zM5 9h9v5H5z" fill="${LIGHT.truck}"/><path d="M1 3h4v3H1zM0 10h3v3H0z" fill="${LIGHT.ramp[2]}"/>`;
  const icon = encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16">${shapes}</svg>`);
  return {
    name: "built-page",
    transformIndexHtml: (html) => ({
      html: html.replace(/<main id="unbuilt">[^]*?<\/main>/, advice),
      tags: [
        { tag: "link", attrs: { rel: "icon", href: `data:image/svg+xml,${icon}` }, injectTo: "head" },
        ...previewPicture(process.env.SITE_URL),
      ],
    }),
  };
}

export default defineConfig({
  plugins: [builtPage(), licensedPage(), packedPage()],
  build: {
    // Safari 15 is for the file without SIMD.
    target: ["chrome100", "firefox115", "safari15"],
    modulePreload: false,
    cssCodeSplit: false,
    chunkSizeWarningLimit: Infinity,
    rolldownOptions: { checks: { pluginTimings: false }, output: { codeSplitting: false } },
  },
  oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
});
