// The address bar: reading a link from it, and writing to it no more often than browsers allow.
import { is_link, type LinkState, read_link } from "../engine/pkg/twolane";

/** WebKit refuses more than 100 writes in this time. */
const WINDOW_MS = 30_000;
/** So many are made at once, and further ones this far apart: under 100 in all. */
const FREE_WRITES = 40;
const SLOW_INTERVAL_MS = 600;
const MOST_RETRIES = 3;

/** A frame shares its host's history, and must leave the Back button to the host. */
export const isFramed = window.top !== window;

/** The query was read as a link, which the fragment has since replaced. */
let isQuerySpent = false;
let recentWrites: number[] = [];
let pending: { text: string; isNewEntry: boolean; retries: number } | undefined;
let timer: number | undefined;

export function addressOf(text: string): string {
  return `${location.href.split(isQuerySpent ? /[?#]/ : "#")[0] ?? ""}#${text}`;
}

/** Beside a fragment, a query counts only if all of it fits in, since it may be the host's own. */
export function linkInAddress(): LinkState {
  const query = !isQuerySpent && is_link(location.search) ? location.search : "";
  const hasFragment = location.hash.length > 1;
  const alone = read_link(hasFragment ? location.hash : query);
  if (!query || !hasFragment) {
    isQuerySpent ||= query !== "";
    return alone;
  }
  try {
    const both = read_link(`${query}&${location.hash.slice(1)}`);
    isQuerySpent = both.notices.length === alone.notices.length;
    return isQuerySpent ? both : alone;
  } catch {
    return alone;
  }
}

function writePending(): void {
  const now = performance.now();
  const wish = pending;
  timer = undefined;
  pending = undefined;
  recentWrites = recentWrites.filter((time) => now - time < WINDOW_MS);
  if (!wish || location.href === new URL(addressOf(wish.text)).href) return;
  const wait = recentWrites.length < FREE_WRITES ? 0 : (recentWrites.at(-1) ?? 0) + SLOW_INTERVAL_MS - now;
  if (wait > 0) {
    pending = wish;
    timer = window.setTimeout(writePending, wait);
    return;
  }
  try {
    recentWrites.push(now);
    history[wish.isNewEntry && !isFramed ? "pushState" : "replaceState"](null, "", addressOf(wish.text));
  } catch {
    // A host page may have used up the allowance. A sandboxed frame has no history at all, and works without it.
    if (wish.retries < MOST_RETRIES) {
      pending = { ...wish, retries: wish.retries + 1 };
      timer = window.setTimeout(writePending, WINDOW_MS / MOST_RETRIES);
    }
  }
}

export function forgetPendingWrite(): void {
  clearTimeout(timer);
  pending = undefined;
}

/** The last text always arrives in the end. */
export function writeAddress(text: string, isNewEntry: boolean): void {
  clearTimeout(timer);
  pending = { text, isNewEntry: isNewEntry || (pending?.isNewEntry ?? false), retries: 0 };
  writePending();
}
