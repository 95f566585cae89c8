// The page's words. A language is one file that gives a `Text`, and the compiler finds what it lacks.
import { english } from "./en";

export type Text = typeof english;
export const t: Text = english;
