// CodeMirror as a text box for a rule, with a line of help and its mistake in words.
import { standardKeymap } from "@codemirror/commands";
import { Compartment, EditorState, type Extension, Transaction, type TransactionSpec } from "@codemirror/state";
import { EditorView, keymap, placeholder as showPlaceholder } from "@codemirror/view";
import type { JSX } from "preact";
import { useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Word } from "../../engine/pkg/twolane";
import { t } from "../../text";
import { wordMeaning } from "../../words/rules";
import { type Mistake, mistakeIn, ruleLanguage } from "./reading";
import { type Undo, undoByKey } from "./undo";
import { wordHelp, wordInFocus } from "./wordHelp";

const words = t.editor;

interface Props {
  label: string;
  text: string;
  /** With it, an empty text is no mistake. */
  placeholder?: string | undefined;
  /** It must hold `text`, and may hold more. */
  history: Undo;
  onInput: (text: string) => void;
}

/** Replaces only what differs, and leaves the cursor there. */
function changeBetween(before: string, after: string): TransactionSpec {
  const shorter = Math.min(before.length, after.length);
  let from = 0;
  while (from < shorter && before[from] === after[from]) from++;
  let kept = 0;
  while (from + kept < shorter && before[before.length - 1 - kept] === after[after.length - 1 - kept]) kept++;
  const end = after.length - kept;
  return {
    changes: { from, to: before.length - kept, insert: after.slice(from, end) },
    selection: { anchor: end },
    annotations: Transaction.remote.of(true),
  };
}

/** Typing and deleting are undone in runs. A completion, a paste, or typing over a selection is a step of its own. */
function kindOfEdit(edit: Transaction): string | undefined {
  if (!edit.startState.selection.main.empty) return undefined;
  return ["input.type", "delete"].find((kind) => edit.isUserEvent(kind));
}

/** The editor's view lives as long as the component, and `latest` gives it the present props. */
function editing(latest: { current: Props }, onUpdate: (view: EditorView) => void): Extension {
  return [
    ruleLanguage,
    wordHelp,
    keymap.of(standardKeymap),
    EditorView.lineWrapping,
    EditorView.domEventHandlers({
      keydown: (event) => undoByKey(event, latest.current.history),
      // From a browser's menu, or a phone's gesture.
      beforeinput: ({ inputType }) => {
        if (inputType === "historyUndo") latest.current.history.undo();
        if (inputType === "historyRedo") latest.current.history.redo();
        return inputType.startsWith("history");
      },
    }),
    EditorView.updateListener.of(({ transactions, view }) => {
      const edit = transactions.find((each) => each.docChanged && !each.annotation(Transaction.remote));
      if (edit) {
        const { label, history, onInput } = latest.current;
        const kind = kindOfEdit(edit);
        history.willChange(kind && `${kind} ${label}`);
        onInput(view.state.doc.toString());
      }
      onUpdate(view);
    }),
  ];
}

/** The Enter that confirms an input method's text is no command. */
function shieldComposition(event: KeyboardEvent): void {
  if (event.isComposing && (event.key === "Enter" || event.key === "Tab")) event.stopPropagation();
}

/** Letters and arrows must not reach the page's shortcuts, or a car that is being driven. */
function keepKeys(event: KeyboardEvent): void {
  if (event.key !== "Escape" || event.defaultPrevented) event.stopPropagation();
}

export function RuleEditor(props: Props): JSX.Element {
  const { label, text, placeholder } = props;
  const id = useId();
  const holder = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const latest = useRef(props);
  latest.current = props;
  const labelling = useMemo(() => new Compartment(), []);
  const [found, setMistake] = useState<Mistake>();
  const [explained, setExplained] = useState<Word>();
  const mistake = placeholder && text.trim() === "" ? undefined : found;
  const nearest = mistake?.flaw.type === "unknown_word" ? mistake.flaw.nearest : undefined;

  useLayoutEffect(() => {
    const show = ({ state, hasFocus }: EditorView): void => {
      setMistake(mistakeIn(state));
      // The line stays on leaving, or the page would shift under a click.
      if (hasFocus) setExplained(wordInFocus(state));
    };
    const editor = new EditorView({ doc: text, extensions: [labelling.of([]), editing(latest, show)] });
    holder.current?.append(editor.dom);
    view.current = editor;
    return () => editor.destroy();
  }, []);
  useLayoutEffect(() => {
    if (!view.current) return;
    const { state } = view.current;
    const before = state.doc.toString();
    const after = state.toText(text).toString();
    if (before !== after) view.current.dispatch(changeBetween(before, after));
  }, [text]);
  useLayoutEffect(() => {
    const labels = [
      showPlaceholder(placeholder ?? words.empty),
      EditorState.phrases.of({ Completions: words.suggestions }),
      EditorView.contentAttributes.of({
        tabindex: "0",
        "aria-label": label,
        "aria-describedby": `${id} ${id}-mistake`,
      }),
    ];
    view.current?.dispatch({ effects: labelling.reconfigure(labels) });
  }, [label, placeholder]);
  // Not among the labels: new phrases redraw the editor, which would break off an input method's word.
  useLayoutEffect(() => view.current?.contentDOM.setAttribute("aria-invalid", String(Boolean(mistake))), [mistake]);

  const mend = ({ from, to }: Mistake, word: Word): void => {
    view.current?.dispatch({ changes: { from, to, insert: word }, selection: { anchor: from + word.length } });
    view.current?.focus();
  };
  return (
    <div class="rule-editor">
      <div ref={holder} class="rule-text" translate={false} onKeyDownCapture={shieldComposition} onKeyDown={keepKeys} />
      {mistake && (
        <div class="mistake">
          <p id={`${id}-mistake`} role="alert">
            {words.flaw(mistake.flaw, mistake.found)} <small>{words.keepsRunning}</small>
          </p>
          {nearest && <button onClick={() => mend(mistake, nearest)}>{words.use(nearest)}</button>}
        </div>
      )}
      <p id={id} class="hint" hidden={mistake !== undefined && !explained}>
        {explained && <code translate={false}>{explained}</code>}
        {explained ? `: ${wordMeaning(explained)}` : words.idle}
      </p>
    </div>
  );
}
