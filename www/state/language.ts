// Which language is on show: that of the link, else the chosen one, else the browser's.
import { effect, signal } from "@preact/signals";
import { language, languages, t } from "../text";
import type { Text } from "../text/en";
import { remembered } from "./storage";

const files = import.meta.glob<Text>("../text/translations/*.ts", { eager: true, import: "default" });
for (const [path, text] of Object.entries(files)) languages.set(path.replace(/^.*\/|\.ts$/g, ""), text);

/** Empty for the browser's. */
export const chosenLanguage = remembered<string>("language", (stored) => stored ?? "");
/** It holds until another is chosen. The engine reads links, but a failed start must be told without it. */
export const linkedLanguage = signal(/[?#&]lang=([a-z]+)/i.exec(location.href)?.[1] ?? "");

export function knownLanguage(tag: string): string | undefined {
  return [tag.toLowerCase(), tag.toLowerCase().split("-")[0] ?? ""].find((code) => languages.has(code));
}

effect(() => {
  const wishes = [linkedLanguage.value, chosenLanguage.value, ...navigator.languages];
  language.value = wishes.map(knownLanguage).find(Boolean) ?? "en";
});
effect(() => void (document.documentElement.lang = t.locale));
