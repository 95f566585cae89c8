// The licence notices of everything in the built page, from the two lock files.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { target } from "./debian-rust.mjs";
import { root } from "./shell.mjs";

/** @typedef {{ name: string, version: string, licence: string, source: string, texts: string[] }} Part */
/** @typedef {{ name: string, version: string, license: string, manifest_path: string }} Crate */

const RULE = "=".repeat(78);
const OUR_LICENCE = readFileSync(join(root, "LICENSE"), "utf8").trim();

/** For those that name the MIT licence but bring no copy of it.
 * @param {string} holder */
function mitLicence(holder) {
  return OUR_LICENCE.replace(/^Copyright .*/m, () => `Copyright (c) ${holder}`);
}

/** @param {Omit<Part, "texts">} part @param {string} folder @returns {Part} */
function withTexts(part, folder) {
  const files = readdirSync(folder, { withFileTypes: true }).filter(
    (file) => file.isFile() && /^((un)?licen[cs]e|copying|copyright|notice)/i.test(file.name),
  );
  const texts = files.map(({ name }) => readFileSync(join(folder, name), "utf8").replaceAll("\r", "").trim()).sort();
  if (texts.length > 0) return { ...part, texts };
  if (!part.licence?.split(/ OR |\//).includes("MIT")) {
    throw new Error(`${part.name} brings no text of its licence, ${part.licence}, so the page cannot carry it.`);
  }
  return { ...part, texts: [mitLicence(`the authors of ${part.name}`)] };
}

/** The folders of the npm packages that the page may bundle. */
export function runtimePackages() {
  /** @type {Record<string, { dev?: boolean, devOptional?: boolean }>} */
  const packages = JSON.parse(readFileSync(join(root, "package-lock.json"), "utf8")).packages;
  const isForThePage = (/** @type {string} */ folder) =>
    folder !== "" && !packages[folder].dev && !packages[folder].devOptional && !folder.includes("/@types/");
  return Object.keys(packages).filter(isForThePage);
}

/** @param {string} folder */
function npmPart(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
  const source = `https://www.npmjs.com/package/${name}/v/${version}`;
  return withTexts({ name, version, licence: license, source }, join(root, folder));
}

/** @param {string[]} args */
function cargo(...args) {
  const flags = [...args, "--locked", "--quiet", "--features", "page"];
  return execFileSync("cargo", flags, { cwd: root, encoding: "utf8", maxBuffer: Infinity });
}

/** Macros and build scripts run while compiling, and are not linked in. */
function linkedCrates() {
  const tree = cargo("tree", "--target", target, "--edges", "normal,no-proc-macro", "--prefix", "none");
  const linked = new Set(tree.split("\n").map((line) => line.split(" ", 2).join(" ").trim()));
  /** @type {Crate[]} */
  const crates = JSON.parse(cargo("metadata", "--format-version", "1", "--filter-platform", target)).packages;
  return crates.filter(({ name, version }) => name !== "twolane" && linked.has(`${name} v${version}`));
}

/** @param {Crate} crate */
function cratePart({ name, version, license, manifest_path }) {
  const source = `https://crates.io/crates/${name}/${version}`;
  return withTexts({ name, version, licence: license, source }, dirname(manifest_path));
}

/** @type {Part} */
const STANDARD_LIBRARY = {
  name: "The Rust standard library",
  version: "",
  licence: "MIT OR Apache-2.0",
  source: "https://github.com/rust-lang/rust",
  texts: [mitLicence("The Rust Project Contributors")],
};

/** @param {Part} part */
function titleOf({ name, version }) {
  return `${name} ${version}`.trim();
}

/** Our licence, a list of the other parts, and each of their licence texts once. */
export function licenceNotices() {
  const parts = [...runtimePackages().map(npmPart), ...linkedCrates().map(cratePart), STANDARD_LIBRARY];
  /** @type {Map<string, { text: string, titles: Set<string> }>} */
  const byWording = new Map();
  for (const part of parts) {
    for (const text of part.texts) {
      const wording = text.replace(/\s+/g, " ");
      const entry = byWording.get(wording) ?? { text, titles: new Set() };
      entry.titles.add(titleOf(part));
      byWording.set(wording, entry);
    }
  }
  return [
    `twolane\n\n${OUR_LICENCE}`,
    "twolane contains these works, unchanged but for being compiled. Their source code is at the addresses given.\n\n" +
      parts.map((part) => `${titleOf(part)} (${part.licence})\n  ${part.source}`).join("\n"),
    ...[...byWording.values()].map(({ text, titles }) => `${[...titles].join(", ")}\n\n${text}`),
  ].join(`\n\n${RULE}\n\n`);
}

/** Puts the notices into the page as plain text, where its help finds them.
 * @returns {import("vite").Plugin} */
export function licensedPage() {
  return {
    name: "licensed-page",
    transformIndexHtml() {
      const children = `\n${licenceNotices().replace(/<(?=\/script|!--)/gi, "< ")}\n`;
      return [{ tag: "script", attrs: { id: "licences", type: "text/plain" }, children, injectTo: "body" }];
    },
    buildEnd() {
      const known = runtimePackages();
      for (const id of this.getModuleIds()) {
        const [folder] = /node_modules\/(.*node_modules\/)?(@[^/]+\/)?[^/]+/.exec(id) ?? [];
        if (folder && !known.includes(folder)) {
          this.error(`The page bundles ${folder}. List it under "dependencies", so that it gets its licence notice.`);
        }
      }
    },
  };
}
