import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** The folders of www/. Each may import only from those before it. */
const LAYERS = "engine text theme state words export sweep play controls charts road views shell".split(" ");
const layering = LAYERS.slice(0, -1).map((layer, index) => {
  const pattern = {
    regex: `^(\\.\\./)+(${LAYERS.slice(index + 1).join("|")})(/|$)`,
    message: "That layer is above this one.",
  };
  return { files: [`www/${layer}/**`], rules: { "no-restricted-imports": ["error", { patterns: [pattern] }] } };
});

export default defineConfig(
  globalIgnores(["dist", "pkg", "target", "test-results", "www/engine/pkg"]),
  js.configs.recommended,
  layering,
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
