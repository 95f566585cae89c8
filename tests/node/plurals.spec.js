// No text says "1 trucks".
import { expect, test } from "@playwright/test";
import { english } from "../../www/text/en/index.ts";
import german from "../../www/text/translations/de.ts";

/** Their numbers are fixed limits, or always above one, or amounts that come with their units. */
const NEVER_ONE =
  /^\.(problems\.(expected|tooMany|linkTooLong)|challenges\.method|ownFigure\.remarks\.sharedSeeds|ranking\.square|curves\.trucks|lessons\..*achieved)/;

/** What each entry says if all that it is given is 1. Those that take more than numbers are left out. */
function sayingsOf(entry, path = "") {
  if (typeof entry === "object")
    return Object.entries(entry).flatMap(([key, part]) => sayingsOf(part, `${path}.${key}`));
  if (typeof entry !== "function" || NEVER_ONE.test(path)) return [];
  try {
    return [`${path}: ${entry(...Array(entry.length).fill(1))}`];
  } catch {
    return [];
  }
}

for (const [text, plural] of [
  [
    english,
    /(?<![\d.,])1 (past |empty |open )?(car|truck|vehicle|plug|cell|lane|step|second|minute|run|road|place|lap|thing)s\b/,
  ],
  [
    german,
    /(?<![\d.,])1 (leeren? |offenen? )?(Autos|Fahrzeugen?|Zellen|Spuren|Schritten?|Sekunden|Minuten|Läufen?|Straßen|Plätze|Runden)\b/,
  ],
]) {
  test(`one of a thing is singular in ${text.languageName}`, () => {
    const sayings = sayingsOf(text);
    expect(sayings.length).toBeGreaterThan(100);
    expect(sayings.filter((saying) => plural.test(saying))).toEqual([]);
  });
}
