import css from "@eslint/css";
import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import baseline from "eslint-plugin-baseline-js";
import globals from "globals";
import typescript from "typescript-eslint";

/** The folders of www/. Each may import only from those before it. */
const LAYERS = "engine text theme state words export sweep play controls road seat charts views shell".split(" ");
const layering = LAYERS.slice(0, -1).map((layer, index) => {
  const pattern = {
    regex: `^(\\.\\./)+(${LAYERS.slice(index + 1).join("|")})(/|$)`,
    message: "That layer is above this one.",
  };
  return { files: [`www/${layer}/**`], rules: { "no-restricted-imports": ["error", { patterns: [pattern] }] } };
});

/**
 * The page works from Chrome 100, Firefox 115 and Safari 16.4 on. All three have whatever every browser had by the end
 * of 2021. Anything later is an error, unless it is named below: then all three have it, or the page does without.
 */
const FLOOR_YEAR = 2021;
const SCRIPT_ON_THE_FLOOR = ["array-at", "canvas-2d", "dialog", "hardware-concurrency", "keyboard-events", "print"];
const SCRIPT_DONE_WITHOUT = ["canvas-2d-alpha", "canvas-2d-willreadfrequently", "canvas-roundrect", "webcodecs"];
const STYLE_ON_THE_FLOOR_OR_DONE_WITHOUT = {
  allowAtRules: ["page"],
  allowMediaConditions: ["forced-colors"],
  allowSelectors: ["backdrop", "focus-visible"],
  allowProperties: [
    ...["appearance", "contain", "outline", "text-decoration-skip-ink", "user-select"],
    ...["accent-color", "forced-color-adjust", "print-color-adjust", "resize"],
  ],
  allowPropertyValues: {
    "align-content": ["start"],
    "align-self": ["start", "end"],
    "font-family": ["ui-monospace"],
    "overflow-wrap": ["anywhere"],
  },
};
const floor = [
  {
    files: ["www/**/*.{ts,tsx}"],
    plugins: { "baseline-js": baseline },
    rules: {
      "baseline-js/use-baseline": [
        "error",
        {
          available: FLOOR_YEAR,
          includeWebApis: { preset: "type-aware" },
          includeJsBuiltins: { preset: "type-aware" },
          ignoreFeatures: [...SCRIPT_ON_THE_FLOOR, ...SCRIPT_DONE_WITHOUT],
        },
      ],
    },
  },
  {
    files: ["www/**/*.css"],
    plugins: { css },
    language: "css/css",
    rules: { "css/use-baseline": ["error", { available: FLOOR_YEAR, ...STYLE_ON_THE_FLOOR_OR_DONE_WITHOUT }] },
  },
];

export default defineConfig(
  globalIgnores(["dist", "pkg", "target", "test-results", "www/engine/pkg*"]),
  { ignores: ["**/*.css"], extends: [js.configs.recommended] },
  layering,
  floor,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ["**/*.ts"], extends: [typescript.configs.recommended] },
  {
    files: ["www/**/*.{ts,tsx}"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
);
