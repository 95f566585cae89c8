// npm run test:reference: every row of the reference tables, of which npm test takes a sample.
import { QUICKLY } from "./checks.mjs";
import { run } from "./shell.mjs";

// With the flags of npm test, so that nothing is compiled again after it.
run("cargo", ["test", "--locked", ...QUICKLY, "--test", "engine", "--", "reference::", "--show-output"], {
  env: { LONG: "1" },
});
