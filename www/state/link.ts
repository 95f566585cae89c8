// The link is the page's state. This keeps it and the address bar in step.
import { batch, computed, signal } from "@preact/signals";
import { change_link, change_things, type Changes, type LinkState, read_link, type Thing } from "../engine/pkg/twolane";
import { attempt, notices } from "./messages";

/** Browsers limit how often the address may change. */
const WRITE_INTERVAL_MS = 350;

/** `arrived` marks a link from outside, whose roads start afresh where a slider would change them in place. */
export type Link = LinkState & { arrived?: boolean };

export const opening = read_link("");
export const link = signal<Link>(opening);
export const view = computed(() => link.value.extras.view ?? "explore");
export const isEmbedded = computed(() => link.value.extras.embed === "1");

/** The keys of the last change. More changes to the same keys share its history entry. */
let lastGesture: string | undefined;
let waiting: number | undefined;

function write(method: "pushState" | "replaceState"): void {
  const fragment = `#${link.peek().text}`;
  try {
    if (location.hash !== fragment) history[method](null, "", fragment);
  } catch {
    // A sandboxed frame has no history to write to, and works without it.
  }
}

function writeSoon(): void {
  if (waiting !== undefined) return;
  write("replaceState");
  waiting = window.setTimeout(flush, WRITE_INTERVAL_MS);
}

function flush(): void {
  if (waiting === undefined) return;
  clearTimeout(waiting);
  waiting = undefined;
  write("replaceState");
}

/** Makes `next` the page's link, as a new history entry unless it continues the last gesture. */
export function goTo(next: Link, gesture?: string): void {
  const continues = gesture !== undefined && gesture === lastGesture;
  if (!continues) flush();
  lastGesture = gesture;
  link.value = next;
  if (continues) writeSoon();
  else write("pushState");
}

/** The page's link with some keys changed. Throws if the engine refuses. */
export function changedLink(changes: Changes): LinkState {
  const { scenario, extras } = link.value;
  return change_link({ scenario, extras }, changes);
}

/** Applies typed values, or shows why not. `isDrag` is for sliders, which must not flood the history. */
export function change(changes: Changes, isDrag = false): boolean {
  return attempt(() => goTo(changedLink(changes), isDrag ? Object.keys(changes).join() : undefined));
}

/** The same for all things on the road. They come back sorted by kind. */
export function changeThings(things: Thing[], isDrag = false): boolean {
  const { scenario, extras } = link.value;
  return attempt(() => goTo(change_things({ scenario, extras }, things), isDrag ? "things" : undefined));
}

/** Changes the link without a history entry. */
export function replaceLink(changes: Changes, scenario = link.peek().scenario): void {
  link.value = change_link({ scenario, extras: link.peek().extras }, changes);
  writeSoon();
}

export function addressOf(text: string): string {
  return `${location.href.split("#")[0] ?? ""}#${text}`;
}

/** A bad link stays in the address bar, so that it can be mended. */
function readAddress(): void {
  clearTimeout(waiting);
  [waiting, lastGesture] = [undefined, undefined];
  attempt(() => {
    const arriving = read_link(location.hash);
    batch(() => {
      notices.value = arriving.notices;
      link.value = { ...arriving, arrived: true };
    });
    if (arriving.notices.length === 0) write("replaceState");
  });
}

export function followAddressBar(): void {
  readAddress();
  addEventListener("hashchange", readAddress);
  for (const release of ["pointerup", "keyup", "change"]) addEventListener(release, flush);
}
