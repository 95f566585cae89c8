import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { createLinter } from "actionlint";
import { satisfies } from "semver";
import { nodeAdvice, RUST_MINORS, rustAdvice } from "../../scripts/versions.mjs";
import { fromRoot } from "../files.js";

test("a Node is accepted just if the manifest and every locked package accept it", () => {
  const { packages } = JSON.parse(readFileSync(fromRoot("package-lock.json"), "utf8"));
  const ranges = Object.values(packages).flatMap(({ engines }) => engines?.node ?? []);
  for (const version of ["18.20.0", "20.18.3", "20.19.0", "21.7.3", "22.11.0", "22.13.0", "23.11.0", "24.0.0"]) {
    const isAccepted = nodeAdvice(version) === undefined;
    expect([version, satisfies(version, packages[""].engines.node)]).toEqual([version, isAccepted]);
    expect([version, ranges.every((range) => satisfies(version, range))]).toEqual([version, isAccepted]);
  }
  expect(nodeAdvice("22.11.0")).toMatch(/This is Node 22\.11\.0.*22\.13 or a later 22.*Install/);
});

test("Rust 1.90 builds the page, and is told what the package needs", () => {
  expect(readFileSync(fromRoot("Cargo.toml"), "utf8")).toContain(`rust-version = "1.${RUST_MINORS.page}"`);
  expect(rustAdvice("rustc 1.90.0 (1159e78c4 2025-09-14)", "page")).toBeUndefined();
  expect(rustAdvice("rustc 1.90.0", "package")).toMatch(/needs 1\.91.*rustup update.*npm start/);
  expect(rustAdvice("rustc 1.89.0", "page")).toMatch(/needs 1\.90.*rustup update/);
  expect(rustAdvice(undefined, "page")).toContain("rustup.rs");
});

test("a build step shows its chatter only when it fails", () => {
  const step = (code) => {
    const child = JSON.stringify(["-e", `console.log("chat" + "ter"); process.exitCode = ${code}`]);
    const script = `import { runQuietly } from "${pathToFileURL(fromRoot("scripts/shell.mjs"))}";
      await runQuietly("Working", process.execPath, ${child});`;
    const { status, stdout, stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", script]);
    return { status, printed: `${stdout}${stderr}` };
  };
  expect(step(0)).toEqual({ status: 0, printed: "[twolane] Working …\n" });
  expect(step(3)).toEqual({ status: 1, printed: expect.stringContaining("chatter") });
});

test("a checkout has LF even where git is set to convert", () => {
  const flags = ["-c", "core.autocrlf=true", "cat-file", "--filters", "HEAD:package.json"];
  expect(execFileSync("git", flags, { cwd: fromRoot(""), encoding: "utf8" })).not.toContain("\r");
});

// `cargo install --git URL` looks through the whole repository, and refuses to choose between two such packages.
test("one package alone has a binary", () => {
  const run = (command, ...flags) => execFileSync(command, flags, { cwd: fromRoot(""), encoding: "utf8" });
  const manifests = run("git", "ls-files", "*Cargo.toml").trim().split("\n");
  const packages = manifests.flatMap(
    (path) => JSON.parse(run("cargo", "metadata", "--no-deps", "--format-version=1", "--manifest-path", path)).packages,
  );
  const withBinary = packages.filter(({ targets }) => targets.some(({ kind }) => kind.includes("bin")));
  expect(new Set(withBinary.map(({ name }) => name))).toEqual(new Set(["twolane"]));
});

test("actionlint finds nothing in the workflow, and finds a fault that is put there", async () => {
  const workflow = readFileSync(fromRoot(".github/workflows/publish.yml"), "utf8");
  // This build of actionlint is older than the image, and takes its name for a mistake.
  const isReal = (message) => !message.startsWith('label "ubuntu-24.04" is unknown');
  const faultsOf = async (text) =>
    (await createLinter())(text, "publish.yml")
      .map(({ message }) => message)
      .filter(isReal);
  expect(await faultsOf(workflow)).toEqual([]);
  expect(await faultsOf(workflow.replace("needs: test", "needs: tset"))).toEqual([expect.stringContaining("tset")]);
});
