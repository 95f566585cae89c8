import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { fromRoot } from "../files.js";

// No budget, only a guard against accidents such as a module that is bundled twice.
test("the page, gzipped as a web server sends it, stays under 1.5 MB", () => {
  expect(gzipSync(readFileSync(fromRoot("dist/index.html"))).length).toBeLessThan(1_500_000);
});
