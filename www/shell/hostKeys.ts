// After a click in a frame, keys go to the frame alone. Those of a presenter's clicker belong to the slides around it.
import { isFramed } from "../state/address";
import { isInDeck } from "../state/frame";
import { isEmbedded } from "../state/link";

const PAGE_KEY_CODES: Partial<Record<string, number>> = { PageUp: 33, PageDown: 34 };

function isPlain({ shiftKey, ctrlKey, altKey, metaKey, isComposing }: KeyboardEvent): boolean {
  return !(shiftKey || ctrlKey || altKey || metaKey || isComposing);
}

function isWithin({ target }: Event, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

function handBack(): void {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  parent.focus();
}

/** On a course page, an embed with more to show keeps these keys to scroll. */
function turnPage(event: KeyboardEvent): void {
  const code = PAGE_KEY_CODES[event.key];
  if (!code || !isPlain(event)) return;
  const main = document.querySelector("main");
  const scrolls = (main && main.scrollHeight > main.clientHeight) === true || isWithin(event, "dialog, .panel");
  if (!isInDeck.peek() && (!isEmbedded.peek() || scrolls)) return;
  event.stopPropagation();
  if (isInDeck.peek() || isWithin(event, "input, select")) event.preventDefault();
  handBack();
  // The message is that of reveal.js. Any other host gets the next key itself.
  parent.postMessage(JSON.stringify({ method: "triggerKey", args: [code] }), "*");
}

/** An Escape that closes something does only that. */
function leave(event: KeyboardEvent): void {
  if (event.key !== "Escape" || !isPlain(event) || event.defaultPrevented || isWithin(event, "dialog")) return;
  if (isInDeck.peek() || isEmbedded.peek()) handBack();
}

export function shareKeysWithHost(): void {
  if (!isFramed) return;
  addEventListener("keydown", turnPage, { capture: true });
  addEventListener("keydown", leave);
}
