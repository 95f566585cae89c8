// What the engine's parser makes of the text in an editor, and the colours that show it.
import { completionStatus } from "@codemirror/autocomplete";
import { type EditorState, StateField } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";
import { named, ruleWords } from "../../engine/catalogue";
import { type Problem, read_rule, type RuleSpan, type Word } from "../../engine/pkg/twolane";

export type Mistake = Extract<Problem, { type: "bad_rule" }>;

interface Reading {
  spans: RuleSpan[];
  mistake: Mistake | undefined;
}

/** The engine counts characters, where the editor counts UTF-16 units. */
function read(text: string): Reading {
  const { spans, problem } = read_rule(text);
  const offsets = [0];
  for (const character of text) offsets.push((offsets.at(-1) ?? 0) + character.length);
  const placed = <Part extends { from: number; to: number }>(part: Part): Part => ({
    ...part,
    from: offsets[part.from] ?? text.length,
    to: offsets[part.to] ?? text.length,
  });
  return { spans: spans.map(placed), mistake: problem?.type === "bad_rule" ? placed(problem) : undefined };
}

const reading = StateField.define<Reading>({
  create: ({ doc }) => read(doc.toString()),
  update: (before, { docChanged, newDoc }) => (docChanged ? read(newDoc.toString()) : before),
});

export function wordAt(state: EditorState, position: number): (RuleSpan & { word: Word }) | undefined {
  const { spans } = state.field(reading);
  return spans.find((span): span is RuleSpan & { word: Word } => {
    return span.word !== null && span.from <= position && position <= span.to;
  });
}

export function wordsStartingWith(letters: string): Word[] {
  return ruleWords.map(({ name }) => name).filter((name) => name.startsWith(letters.toLowerCase()));
}

/** A word that is still being typed is no mistake yet. */
export function mistakeIn(state: EditorState): Mistake | undefined {
  const { mistake } = state.field(reading);
  if (mistake?.flaw.type !== "unknown_word" || mistake.to !== state.selection.main.head) return mistake;
  return completionStatus(state) && wordsStartingWith(mistake.found).length > 0 ? undefined : mistake;
}

const colouring = EditorView.decorations.compute([reading], (state) => {
  const tokens = state.field(reading).spans.filter(({ word, is_figure }) => word ?? is_figure);
  const marks = tokens.map(({ word, from, to }) =>
    Decoration.mark({ class: `token-${word ? named(ruleWords, word).class : "figure"}` }).range(from, to),
  );
  return Decoration.set(marks, true);
});

const underlining = EditorView.outerDecorations.of(({ state }) => {
  const { from, to } = mistakeIn(state) ?? { from: 0, to: 0 };
  return from < to ? Decoration.set(Decoration.mark({ tagName: "mark" }).range(from, to)) : Decoration.none;
});

export const ruleLanguage = [reading, colouring, underlining];
