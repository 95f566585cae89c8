// The versions of Node and Rust that the build needs. It runs before any package is installed.

/** The oldest minor version of each older major one that Vite and ESLint run on. package.json states the same. */
const NODE_MINORS = new Map([
  [20, 19],
  [22, 13],
]);
const NODE_FROM_WHICH_ALL_WORK = 24;

/** The oldest Rust for each product, as minor versions of 1. The package is built by wasm-pack, which needs more. */
export const RUST_MINORS = { page: 90, package: 91 };

/** @param {string} text */
function majorAndMinor(text) {
  const [, major = 0, minor = 0] = /(\d+)\.(\d+)/.exec(text) ?? [];
  return { major: Number(major), minor: Number(minor) };
}

/** What to do about this Node, if it will not do.
 * @param {string} version */
export function nodeAdvice(version) {
  const { major, minor } = majorAndMinor(version);
  if (major >= NODE_FROM_WHICH_ALL_WORK || minor >= (NODE_MINORS.get(major) ?? Infinity)) return undefined;
  const older = [...NODE_MINORS].map(([major, minor]) => `${major}.${minor} or a later ${major}`).join(", ");
  return (
    `This is Node ${version}, on which the build tools do not run. They need Node ${older}, or ` +
    `${NODE_FROM_WHICH_ALL_WORK} and up. Install one from https://nodejs.org and try again.`
  );
}

/** What to do about this Rust, if it will not do.
 * @param {string | undefined} printed What `rustc --version` prints. @param {keyof typeof RUST_MINORS} product */
export function rustAdvice(printed, product) {
  if (!printed) return "Rust is missing. Install it from https://rustup.rs and try again.";
  const { major, minor } = majorAndMinor(printed);
  if (major > 1 || minor >= RUST_MINORS[product]) return undefined;
  const meanwhile = minor >= RUST_MINORS.page ? ' The page alone builds as it is, with "npm start".' : "";
  return (
    `This is Rust ${major}.${minor}, and the ${product} needs 1.${RUST_MINORS[product]} or later. ` +
    `Run "rustup update" and try again.${meanwhile}`
  );
}
