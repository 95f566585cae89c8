import { readdirSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { english } from "../../www/text/en/index.ts";
import { fromRoot } from "../files.js";

/** The place and the kind of every entry. */
function shapeOf(entry, path = "") {
  if (typeof entry !== "object")
    return [`${path}: ${entry === "" && !path.endsWith("translation") ? "empty" : typeof entry}`];
  return Object.entries(entry).flatMap(([key, part]) => shapeOf(part, `${path}.${key}`));
}

for (const file of readdirSync(fromRoot("www/text/translations")).filter((name) => name.endsWith(".ts"))) {
  test(`${file} lacks no entry, and says who translated it`, async () => {
    const { default: text } = await import(`../../www/text/translations/${file}`);
    expect(shapeOf(text).sort()).toEqual(shapeOf(english).sort());
    expect(text.translation).not.toBe("");
  });
}
