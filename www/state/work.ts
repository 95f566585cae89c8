// A student's work in this browser: answers, finished lessons, drafts of rules, stars and best scores. The stored keys
// never change.
import { batch, computed, signal } from "@preact/signals";
import { challenges } from "../engine/catalogue";
import { problemOf, scenarioOf } from "../engine/links";
import { Collection, type Items, type Layout } from "./collection";
import { storedText, storeText } from "./storage";

const CHALLENGE_NAMES = challenges.map(({ name }) => name);
/** No speed or flow is higher. */
const HIGHEST_SCORE = 15;

export interface Answers {
  /** Positions of options. Once there is an answer, the prediction stays. */
  prediction?: number;
  answer?: number;
  finding?: string;
  seed?: string;
  achieved?: string;
}

/** A rule as settings. Empty texts are left out. */
export type RuleSettings = Record<"to_left" | "to_right" | "motion", string>;

export interface Draft {
  left: string;
  /** `null` if one rule serves both ways. */
  right: string | null;
  /** The last good rule. */
  running: RuleSettings;
}

export function isObject(value: unknown): value is Items {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isAnswers(value: unknown): value is Answers {
  if (!isObject(value)) return false;
  const { prediction = 0, answer = 0, finding = "", seed = "", achieved = "" } = value;
  return (
    [prediction, answer].every(Number.isInteger) && [finding, seed, achieved].every((text) => typeof text === "string")
  );
}

function isRule(value: unknown): value is RuleSettings {
  if (!isObject(value) || Object.keys(value).length !== 3) return false;
  if (![value.to_left, value.to_right, value.motion].every((text) => typeof text === "string")) return false;
  try {
    return Boolean(scenarioOf(value).to_left);
  } catch (error) {
    if (problemOf(error)) return false;
    throw error;
  }
}

function isDraft(value: unknown): value is Draft {
  if (!isObject(value)) return false;
  const { left, right, running } = value;
  return typeof left === "string" && (right === null || typeof right === "string") && isRule(running);
}

function isStarCount(value: unknown): value is number {
  return value === 1 || value === 2 || value === 3;
}

function isScore(value: unknown): value is number {
  return typeof value === "number" && value > 0 && value <= HIGHEST_SCORE;
}

function asJson(key: string): Layout {
  return {
    read() {
      try {
        const items: unknown = JSON.parse(storedText(key) ?? "{}");
        return isObject(items) ? items : {};
      } catch {
        return {};
      }
    },
    write: (items) => storeText(key, Object.keys(items).length > 0 ? JSON.stringify(items) : null),
  };
}

function asListOfNames(key: string): Layout {
  return {
    read: () => Object.fromEntries((storedText(key)?.match(/\S+/g) ?? []).map((name) => [name, true])),
    write: (items) => storeText(key, Object.keys(items).join(" ") || null),
  };
}

function asNumberForEach(prefix: string, names: string[]): Layout {
  return {
    read() {
      const numbers = names.map((name) => [name, Number(storedText(`${prefix}.${name}`))] as const);
      return Object.fromEntries(numbers.filter(([, number]) => number > 0));
    },
    write(items) {
      for (const name of names) storeText(`${prefix}.${name}`, name in items ? JSON.stringify(items[name]) : null);
    },
  };
}

export const work = {
  /** By lesson. */
  answers: new Collection(asJson("lesson-answers"), isAnswers),
  finished: new Collection(asListOfNames("finished-lessons"), (value) => value === true),
  /** The user's own, and one for each challenge. */
  drafts: new Collection(asJson("rule-drafts"), isDraft),
  /** The most that each challenge has earned. */
  stars: new Collection(asNumberForEach("stars", CHALLENGE_NAMES), isStarCount),
  /** The highest score within each challenge's limits, in the model's units. */
  best: new Collection(asNumberForEach("best", CHALLENGE_NAMES), isScore),
};
const collections = Object.values(work);

/** Goes up when the work is cleared or a file is opened. Views that show work then start anew. */
export const workEdition = signal(0);
export const storageFault = computed(() => collections.map(({ fault }) => fault.value).find(Boolean));
/** Changes whenever one more piece could not be stored. */
export const unstoredPieces = computed(() => JSON.stringify(collections.map((each) => each.unstoredNames())));
export const hasWork = computed(() => collections.some((each) => Object.keys(each.all()).length > 0));
/** Which page of the "My work" dialog is open. */
export const workDialog = signal<"overview" | "freshStart" | undefined>(undefined);

/** Another tab may just have stored a higher one, which then stays. */
export function keepHigher(part: "stars" | "best", challenge: string, value: number): void {
  if (value > (work[part].get(challenge) ?? 0)) work[part].update(challenge, (before = 0) => Math.max(before, value));
}

export function clearWork(): void {
  batch(() => {
    for (const collection of collections) collection.clear();
    workEdition.value++;
  });
}

export function followOtherTabs(): void {
  const catchUp = (): void =>
    batch(() => {
      if (collections.map((each) => each.refresh()).includes(true)) workEdition.value++;
      // There may be room again.
      for (const collection of collections) collection.store();
    });
  // A page that the Back button revives has missed the events meanwhile.
  for (const type of ["storage", "pageshow", "focus"]) addEventListener(type, catchUp);
}
