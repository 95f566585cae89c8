// What every script needs: paths, messages and child processes.
import { spawn as spawnAsync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = dirname(dirname(fileURLToPath(import.meta.url)));
export const isWindows = process.platform === "win32";

/** Tools live outside the checkout, so that a fresh clone does not build them again. */
export const toolCache =
  process.env.TWOLANE_CACHE ??
  join((isWindows ? process.env.LOCALAPPDATA : process.env.XDG_CACHE_HOME) ?? join(homedir(), ".cache"), "twolane");

/** @typedef {{ env?: NodeJS.ProcessEnv, cwd?: string, timeout?: number }} Options */

/** @param {string} message */
export function say(message) {
  console.log(`\n[twolane] ${message}`);
}

/** @param {string} message @returns {never} */
export function stop(message) {
  console.error(`\n[twolane] ${message}`);
  process.exit(1);
}

/** On Windows npm is a batch file, which only a shell can start.
 * @param {string} command */
function needsShell(command) {
  return isWindows && command === "npm";
}

/** @param {string} command @param {string[]} args @param {Options} options @param {"inherit" | "pipe"} stdio */
function spawn(command, args, { env, cwd = root, timeout }, stdio) {
  const shell = needsShell(command);
  return spawnSync(command, args, { cwd, env: { ...process.env, ...env }, stdio, shell, timeout, encoding: "utf8" });
}

/** Runs a command and tells whether it succeeded.
 * @param {string} command @param {string[]} args @param {Options} [options] */
export function attempt(command, args, options = {}) {
  return spawn(command, args, options, "inherit").status === 0;
}

/** Runs a command and stops the script if it fails.
 * @param {string} command @param {string[]} args @param {Options} [options] */
export function run(command, args, options = {}) {
  if (!attempt(command, args, options)) stop(`This command failed: ${command} ${args.join(" ")}`);
}

/** Runs a command behind one line of progress. What it prints is shown only if it fails.
 * @param {string} task @param {string} command @param {string[]} args @param {Options} [options] */
export async function runQuietly(task, command, args, { env, cwd = root } = {}) {
  const started = Date.now();
  const line = () => `[twolane] ${task} … ${Math.round((Date.now() - started) / 1000)} s`;
  const { isTTY } = process.stdout;
  const ticker = isTTY ? setInterval(() => process.stdout.write(`\r${line()}`), 250) : undefined;
  if (!isTTY) console.log(`[twolane] ${task} …`);
  const child = spawnAsync(command, args, { cwd, env: { ...process.env, ...env }, shell: needsShell(command) });
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (printed += text));
  child.on("error", (error) => (printed += error.message));
  const status = await new Promise((resolve) => child.on("close", resolve));
  clearInterval(ticker);
  if (isTTY) console.log(`\r${line()}`);
  if (status === 0) return;
  // Waiting keeps a long output from being cut off by the exit.
  await new Promise((resolve) => process.stderr.write(printed, resolve));
  stop(`This command failed: ${command} ${args.join(" ")}`);
}

/** The arguments with which Node runs a script from node_modules.
 * @param {string} script @param {string[]} args */
export function packageScript(script, args) {
  return [join(root, "node_modules", script), ...args];
}

/** Runs a script from node_modules with this Node, which works alike on every system.
 * @param {string} script @param {string[]} args @param {Options} [options] */
export function runPackage(script, args, options = {}) {
  run(process.execPath, packageScript(script, args), options);
}

/** A command's output, or undefined if it is missing or fails.
 * @param {string} command @param {string[]} args @param {Options} [options] */
export function output(command, args, options = {}) {
  const result = spawn(command, args, options, "pipe");
  return result.status === 0 ? result.stdout.trim() : undefined;
}

/** @param {string} name */
export function findOnPath(name) {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, isWindows ? `${name}.exe` : name))
    .find(existsSync);
}

/** @param {string[]} folders */
export function pathWith(...folders) {
  return [...folders, process.env.PATH].join(delimiter);
}

/** Installs Debian packages. Without root it prints the commands and stops.
 * @param {string[]} packages @param {string} reason */
export function installDebianPackages(packages, reason) {
  const install = ["install", "-y", "--no-install-recommends", ...packages];
  if (process.getuid?.() !== 0) {
    stop(`${reason} Run these, then try again:\n\n  sudo apt-get update\n  sudo apt-get ${install.join(" ")}`);
  }
  say(`${reason} Installing the system packages ${packages.join(", ")}.`);
  run("apt-get", ["update"]);
  run("apt-get", install, { env: { DEBIAN_FRONTEND: "noninteractive" } });
}
