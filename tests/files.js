// The project's files, for tests of every kind.
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
export const textOf = (path) => readFileSync(fromRoot(path), "utf8");

/** The paths of the stored files of every format version whose names end like this. */
export function fixtures(ending) {
  const versions = readdirSync(fromRoot("tests/fixtures")).filter((name) => /^v\d+$/.test(name));
  const filesOf = (folder) => readdirSync(fromRoot(folder)).map((name) => `${folder}/${name}`);
  return versions.flatMap((version) => filesOf(`tests/fixtures/${version}`)).filter((path) => path.endsWith(ending));
}

/** A scene's road as the fixtures hold it: a line for each lane, from the left one. */
export function picture({ lane, cell, speed, truck }) {
  const rows = Array.from({ length: Math.max(...lane) + 1 }, () => []);
  cell.forEach((x, index) => (rows[lane[index]][x] = (speed[index] + 10 * truck[index]).toString(16)));
  return rows
    .reverse()
    .map((row) => `${Array.from(row, (mark) => mark ?? ".").join("")}\n`)
    .join("");
}
