// The link is the page's state. This keeps it and the address bar in step.
import { batch, computed, signal } from "@preact/signals";
import { linkTo } from "../engine/links";
import {
  change_link,
  change_things,
  type Changes,
  type LinkState,
  read_link,
  type Scenario,
  type Thing,
} from "../engine/pkg/twolane";
import { forgetPendingWrite, linkInAddress, writeAddress } from "./address";
import { attempt, notices } from "./messages";

/** During a drag, the address follows at this pace. */
const WRITE_INTERVAL_MS = 350;

/** `arrived` marks a link from outside, whose roads start afresh where a slider would change them in place. */
export type Link = LinkState & { arrived?: boolean };

export const opening = read_link("");
export const link = signal<Link>(opening);
export const view = computed(() => link.value.extras.view ?? "explore");
export const isEmbedded = computed(() => link.value.extras.embed === "1");

/** The keys of the last change. More changes to the same keys share its history entry. */
let lastGesture: string | undefined;
let isKeyHeld = false;
let waiting: number | undefined;

function write(isNewEntry = false): void {
  writeAddress(link.peek().text, isNewEntry);
}

function writeSoon(): void {
  if (waiting !== undefined) return;
  write();
  waiting = window.setTimeout(flush, WRITE_INTERVAL_MS);
}

function flush(): void {
  if (waiting === undefined) return;
  clearTimeout(waiting);
  waiting = undefined;
  write();
}

/** Makes `next` the page's link, as a new history entry unless it continues the last gesture. */
export function goTo(next: Link, gesture?: string): void {
  const continues = isKeyHeld || (gesture !== undefined && gesture === lastGesture);
  if (!continues) flush();
  lastGesture = gesture;
  link.value = next;
  if (continues) writeSoon();
  else write(true);
}

/** The page's link with some keys changed. Throws if the engine refuses. */
export function changedLink(changes: Changes): LinkState {
  const { scenario, extras } = link.value;
  return change_link({ scenario, extras }, changes);
}

/** The keys that belong to the page around a road, and so go along to another. */
export function framing(): Changes {
  const { embed = null, lang = null } = link.peek().extras;
  return { embed, lang };
}

/** Starts this road afresh in Explore. */
export function explore(scenario: Scenario, changes: Changes = {}): void {
  goTo({ ...linkTo(scenario, { ...framing(), ...changes }), arrived: true });
}

/** Lanes come and go under the same vehicles, so that the road runs on and the comparison is fair. */
function keepingVehicles(changes: Changes): Changes {
  const { density, lanes, length, inflow } = link.peek().scenario;
  const isLanesAlone = Object.keys(changes).join() === "lanes";
  return isLanesAlone && inflow === null
    ? { ...changes, vehicles: String(Math.round(density * lanes * length)) }
    : changes;
}

/** Applies typed values, or shows why not. `isDrag` is for sliders, which must not flood the history. */
export function change(changes: Changes, isDrag = false): boolean {
  return attempt(() => goTo(changedLink(keepingVehicles(changes)), isDrag ? Object.keys(changes).join() : undefined));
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

function arrive(read: () => LinkState, isNewEntry: boolean): void {
  clearTimeout(waiting);
  forgetPendingWrite();
  waiting = undefined;
  lastGesture = undefined;
  attempt(() => {
    const arriving = read();
    batch(() => {
      notices.value = arriving.notices;
      link.value = { ...arriving, arrived: true };
    });
    // A bad link stays in the address bar, so that it can be mended.
    if (arriving.notices.length === 0) write(isNewEntry);
  });
}

/** Left to the browser, a link in a frame would add to the host's history, and under `srcdoc` load the host. */
function followOwnLinks(event: MouseEvent): void {
  const target = event.target instanceof Element ? event.target.closest("a")?.getAttribute("href") : undefined;
  if (!target?.startsWith("#") || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  flush();
  arrive(() => read_link(target), true);
}

export function followAddressBar(): void {
  arrive(linkInAddress, false);
  addEventListener("hashchange", () => arrive(linkInAddress, false));
  addEventListener("click", followOwnLinks);
  addEventListener("keydown", ({ repeat }) => (isKeyHeld = repeat), { capture: true });
  for (const release of ["pointerup", "keyup", "change", "blur"]) {
    addEventListener(release, () => {
      isKeyHeld = false;
      flush();
    });
  }
}
