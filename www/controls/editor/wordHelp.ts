// Completion and hover, which say in a driver's words what each word of a rule means.
import { acceptCompletion, autocompletion, type CompletionSource, selectedCompletion } from "@codemirror/autocomplete";
import type { EditorState } from "@codemirror/state";
import { hoverTooltip, keymap } from "@codemirror/view";
import type { Word } from "../../engine/pkg/twolane";
import { t } from "../../text";
import { wordMeaning } from "../../words/rules";
import { wordAt, wordsStartingWith } from "./reading";

/** The editor is closed to translators, but for these. */
function prose(className: string, textContent: string): HTMLElement {
  const element = Object.assign(document.createElement("span"), { className, textContent });
  element.setAttribute("translate", "yes");
  return element;
}

/** After a whole word nothing is offered unless a longer one exists, so that Enter starts a line. */
const offerWords: CompletionSource = (context) => {
  const { from, text } = context.matchBefore(/\w+/) ?? { from: context.pos, text: "" };
  const offered = wordsStartingWith(text);
  const isNeeded = context.explicit || (text !== "" && offered.some((word) => word.length > text.length));
  const inOrder = [...offered.filter((word) => word.length === text.length), ...offered];
  return isNeeded ? { from, options: [...new Set(inOrder)].map((label) => ({ label })), filter: false } : null;
};

const completion = autocompletion({
  override: [offerWords],
  icons: false,
  activateOnTypingDelay: 0,
  interactionDelay: 0,
  addToOptions: [{ position: 80, render: ({ label }) => prose("meaning", t.editor.help[label as Word]) }],
});

const hover = hoverTooltip(
  ({ state }, position) => {
    const span = wordAt(state, position);
    if (!span) return null;
    const create = (): { dom: HTMLElement } => {
      const dom = Object.assign(document.createElement("p"), { className: "word-help" });
      dom.append(Object.assign(document.createElement("code"), { textContent: span.word }), ": ");
      dom.append(prose("", wordMeaning(span.word)));
      return { dom };
    };
    return { pos: span.from, end: span.to, create };
  },
  { hideOnChange: true },
);

/** The chosen completion, or else the word at the cursor. */
export function wordInFocus(state: EditorState): Word | undefined {
  return (selectedCompletion(state)?.label as Word | undefined) ?? wordAt(state, state.selection.main.head)?.word;
}

/** Without a completion on offer, Tab leaves the editor. */
export const wordHelp = [completion, hover, keymap.of([{ key: "Tab", run: acceptCompletion }])];
