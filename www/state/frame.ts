// What the page can find out about a frame that holds it: whether anyone sees it, and how much its host enlarges it.
import { computed, signal } from "@preact/signals";
import { isFramed } from "./address";

/** reveal.js enlarges no further unless it is told to. */
const USUAL_DECK_SCALE = 2;
const MOST_SCALE = 4;
const HOST_CHECK_MS = 250;

const isInViewport = signal(!isFramed);
const isHiddenByHost = signal(false);
/** What a reveal.js deck last said of the frame's slide. */
const slide = signal<"slide:start" | "slide:stop" | undefined>(undefined);

export const isInDeck = computed(() => slide.value !== undefined);
export const isInSight = computed(() => isInViewport.value && !isHiddenByHost.value && slide.value !== "slide:stop");
/** `devicePixelRatio` does not count a host's transform. */
export const frameScale = signal(1);

export function canvasPixelRatio(): number {
  return devicePixelRatio * frameScale.peek();
}

function lookAtHost(): void {
  // Only a host of the same origin shows its element. Any other deck is taken to fill the screen.
  const element = window.frameElement as HTMLElement | null;
  const fillingScreen = Math.min(screen.width / innerWidth, screen.height / innerHeight, USUAL_DECK_SCALE);
  const guessed = isInDeck.peek() ? fillingScreen : 1;
  const scale = element ? element.getBoundingClientRect().width / element.offsetWidth : guessed;
  if (Number.isFinite(scale)) frameScale.value = Math.max(1, Math.min(MOST_SCALE, Math.round(100 * scale) / 100));
  isHiddenByHost.value = Boolean(element?.closest("[hidden]"));
}

/** To be called before the page has loaded, as that is when a deck first speaks. */
export function watchFrame(): void {
  if (!isFramed) return;
  const observer = new IntersectionObserver((entries) => (isInViewport.value = entries.at(-1)?.isIntersecting ?? true));
  observer.observe(document.documentElement);
  addEventListener("message", ({ source, data }: MessageEvent<unknown>) => {
    if (source !== parent || (data !== "slide:start" && data !== "slide:stop")) return;
    slide.value = data;
    lookAtHost();
  });
  lookAtHost();
  // No event tells of a host's new transform.
  setInterval(lookAtHost, HOST_CHECK_MS);
}
