// The page's words, in the language on show. Whatever reads one is drawn again when the language changes.
import { computed, signal } from "@preact/signals";
import { english, type Text } from "./en";

/** By their codes. The page adds those of `translations/` as it starts. */
export const languages = new Map<string, Text>([["en", english]]);
export const language = signal("en");

function isBranch(entry: unknown): entry is Record<string, unknown> {
  return typeof entry === "object" && !Array.isArray(entry);
}

/** A tree of the same shape, whose leaves are always those of the present language. */
function following<Branch extends Record<string, unknown>>(shape: Branch, present: () => Branch): Branch {
  const entries = Object.entries(shape).map(([key, entry]): [string, PropertyDescriptor] => {
    const get = (): unknown => present()[key];
    const branch = isBranch(entry) && following(entry, () => get() as Record<string, unknown>);
    return [key, { enumerable: true, ...(branch ? { value: branch } : { get }) }];
  });
  return Object.defineProperties({}, Object.fromEntries(entries)) as Branch;
}

const present = computed(() => languages.get(language.value) ?? english);
export const t: Text = following(english, () => present.value);
