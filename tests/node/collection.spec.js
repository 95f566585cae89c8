import { expect, test } from "@playwright/test";
import { Collection } from "../../www/state/collection.ts";

/** A tab that has stored a piece, and then finds `written` in its place. */
function overwritten(written) {
  let stored = {};
  const tab = new Collection({ read: () => stored, write: (items) => (stored = items) }, Number.isInteger);
  tab.update("mine", () => 1);
  stored = written;
  const wasCleared = tab.refresh();
  tab.store();
  return { wasCleared, stored };
}

test("a piece is stored again if another tab's write crossed it, but not after a fresh start", () => {
  expect(overwritten({ theirs: 2 })).toEqual({ wasCleared: false, stored: { mine: 1, theirs: 2 } });
  expect(overwritten({})).toEqual({ wasCleared: true, stored: {} });
});
