// A student's work as a file, to carry it to another browser or past a fresh start.
import { batch } from "@preact/signals";
import { t } from "../text";
import type { Collection, Items } from "./collection";
import { Explained } from "./messages";
import { isObject, keepHigher, work, workEdition } from "./work";

const FORMAT = "twolane-work";
const VERSION = 1;
const MOST_BYTES = 8 << 20;

export type Work = { [Part in keyof typeof work]: ReturnType<(typeof work)[Part]["all"]> };

export function workFile(): Blob {
  const parts = Object.entries(work).map(([part, collection]) => [part, collection.all()] as const);
  const contents = { format: FORMAT, version: VERSION, ...Object.fromEntries(parts) };
  return new Blob([JSON.stringify(contents, null, 2), "\n"], { type: "application/json" });
}

/** Whether the file says that it holds work, even if it is damaged. */
export async function claimsToBeWork(file: File): Promise<boolean> {
  return file.size <= MOST_BYTES && (await file.text()).includes(`"${FORMAT}"`);
}

function checked<Item>(part: string, items: unknown, collection: Collection<Item>): Items<Item> {
  if (!isObject(items)) throw new Explained(t.work.damaged(part));
  const bad = Object.keys(items).find((name) => !/^[a-z][\w-]*$/.test(name) || !collection.isItem(items[name]));
  if (bad !== undefined) throw new Explained(t.work.damaged(`${part}.${bad.slice(0, 40)}`));
  return items as Items<Item>;
}

/** Throws unless all of the file is good. */
export async function readWork(file: File): Promise<Work> {
  if (!(await claimsToBeWork(file))) throw new Explained(t.work.notWork);
  let contents: unknown;
  try {
    contents = JSON.parse(await file.text());
  } catch {
    throw new Explained(t.work.cutOff);
  }
  if (!isObject(contents) || contents.format !== FORMAT) throw new Explained(t.work.notWork);
  if (contents.version !== VERSION) {
    throw new Explained(Number(contents.version) > VERSION ? t.work.tooNew : t.work.damaged("version"));
  }
  return {
    answers: checked("answers", contents.answers, work.answers),
    finished: checked("finished", contents.finished, work.finished),
    drafts: checked("drafts", contents.drafts, work.drafts),
    stars: checked("stars", contents.stars, work.stars),
    // The first files had no best scores.
    best: checked("best", "best" in contents ? contents.best : {}, work.best),
  };
}

/** How many answers and drafts in this browser would give way to different ones. */
export function countReplaced(opened: Work): number {
  const replaced = (["answers", "drafts"] as const).flatMap((part) =>
    Object.entries(opened[part]).filter(([name, item]) => {
      const here = work[part].get(name);
      return here && JSON.stringify(here) !== JSON.stringify(item);
    }),
  );
  return replaced.length;
}

export function addWork({ answers, finished, drafts, stars, best }: Work): void {
  batch(() => {
    for (const [name, item] of Object.entries(answers)) work.answers.update(name, () => item);
    for (const name of Object.keys(finished)) work.finished.update(name, () => true);
    for (const [name, item] of Object.entries(drafts)) work.drafts.update(name, () => item);
    for (const [name, count] of Object.entries(stars)) keepHigher("stars", name, count);
    for (const [name, score] of Object.entries(best)) keepHigher("best", name, score);
    workEdition.value++;
  });
}
