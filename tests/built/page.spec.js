import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { fromRoot, textOf } from "../files.js";

// No budget, only a guard against accidents such as a module that is bundled twice.
test("the page, gzipped as a web server sends it, stays under 1.5 MB", () => {
  expect(gzipSync(readFileSync(fromRoot("dist/index.html"))).length).toBeLessThan(1_500_000);
});

for (const file of ["index.html", "no-simd.html"]) {
  test(`${file} carries our licence, and those of its packages and crates, as plain text`, () => {
    const [, notices] = /<script id="licences" type="text\/plain">([^]*?)<\/script>/.exec(textOf(`dist/${file}`));
    expect(notices).toContain(textOf("LICENSE").trim());
    const { packages } = JSON.parse(textOf("package-lock.json"));
    for (const name of [...Object.keys(packages[""].dependencies), "d3-format"]) {
      expect(notices).toContain(`\n${name} ${packages[`node_modules/${name}`].version} (`);
    }
    for (const crate of ["serde_json", "memchr", "wide", "wasm-bindgen", "web-sys"]) {
      expect(notices).toMatch(new RegExp(`^${crate} [\\d.]+ \\(`, "m"));
    }
    expect(notices).toContain(textOf("node_modules/preact/LICENSE").trim());
    expect(notices).toContain("Mozilla Public License Version 2.0");
    // These serve only the build or the command line.
    expect(notices).not.toMatch(/^(vite|clap|serde_derive) /m);
  });
}
