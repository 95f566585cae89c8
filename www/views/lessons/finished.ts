// The lessons that were finished in this browser.
import { remembered } from "../../state/storage";
import type { LessonName } from "./lesson";

const stored = remembered<string>("finished-lessons", (text) => text ?? "");

export function isFinished(name: LessonName): boolean {
  return stored.value.split(" ").includes(name);
}

export function markFinished(name: LessonName): void {
  if (!isFinished(name)) stored.value = `${stored.peek()} ${name}`.trim();
}
