import { expect, test } from "@playwright/test";
import { fromRoot } from "../files.js";

test("the linter refuses what the oldest browsers lack", async () => {
  // It takes seconds to load, which the other tests need not wait for.
  const { ESLint } = await import("eslint");
  const styles = "a:has(b) { color: color-mix(in srgb, red, blue); translate: 1px; height: 1dvh; }";
  const [{ messages }] = await new ESLint({ cwd: fromRoot("") }).lintText(styles, { filePath: "www/styles/base.css" });
  expect(messages.map(({ message }) => /'(.+?)'/.exec(message)[1])).toEqual(["has", "color-mix", "translate", "dvh"]);
});
