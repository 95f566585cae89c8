// The rule being written: one card, or one for each direction.
import type { ComponentChildren, JSX } from "preact";
import { RuleEditor } from "../../controls/editor/RuleEditor";
import type { Undo } from "../../controls/editor/undo";
import { Icon } from "../../controls/Icon";
import { Switch } from "../../controls/Switch";
import { t } from "../../text";
import { Surroundings } from "./Surroundings";
import { Switchboard } from "./Switchboard";
import type { Editing } from "./useDraft";

const words = t.workshop;

interface SideProps {
  title: string;
  label: string;
  text: string;
  rule: string;
  history: Undo;
  onInput: (text: string) => void;
  corner?: ComponentChildren;
  /** Above the text box. */
  tools?: ComponentChildren;
  children?: ComponentChildren;
}

function Side({ title, label, text, rule, history, onInput, corner, tools, children }: SideProps): JSX.Element {
  const onSwitched = (text: string): void => {
    history.willChange();
    onInput(text);
  };
  return (
    <section class="card rule-card" aria-label={title}>
      <div class="card-bar">
        <h2>{title}</h2>
        {corner}
      </div>
      <div class="rule-body">
        <Switchboard rule={rule} onChange={onSwitched} />
        <div class="written">
          <div class="text-bar">
            <h3>{words.asText}</h3>
            {tools}
          </div>
          <RuleEditor label={label} text={text} history={history} onInput={onInput} />
          {children}
        </div>
      </div>
    </section>
  );
}

/** They are never `disabled`, which would drop the focus at the last step. */
function UndoButtons({ history }: { history: Undo }): JSX.Element {
  const isPossible = { undo: history.canUndo, redo: history.canRedo };
  return (
    <>
      {(["undo", "redo"] as const).map((move) => (
        <button class="square" title={words[move]} aria-disabled={!isPossible[move]} onClick={history[move]}>
          <Icon name={move} />
          <span class="unseen">{words[move]}</span>
        </button>
      ))}
    </>
  );
}

interface Props {
  editing: Editing;
  wordsButton: ComponentChildren;
  /** The list of words, if it is to stand under the text box. */
  wordList: ComponentChildren;
}

export function RuleCards({ editing, wordsButton, wordList }: Props): JSX.Element {
  const { left, right, running, history } = editing;
  const setSplit = (isOn: boolean): void => {
    history.willChange();
    editing.type({ right: isOn ? running.to_left : null });
  };
  return (
    <div class={right === null ? "rule-cards single" : "rule-cards"}>
      <Side
        title={right === null ? words.either : words.left}
        label={t.settings.to_left.label}
        text={left}
        rule={running.to_left}
        history={history}
        onInput={(left) => editing.type({ left })}
        corner={<Switch label={words.split} isOn={right !== null} onChange={setSplit} />}
        tools={
          <>
            <UndoButtons history={history} />
            {wordsButton}
          </>
        }
      >
        {wordList}
        {right === null && !wordList && <Surroundings />}
      </Side>
      {right !== null && (
        <Side
          title={words.right}
          label={t.settings.to_right.label}
          text={right}
          rule={running.to_right || running.to_left}
          history={history}
          onInput={(right) => editing.type({ right })}
        />
      )}
    </div>
  );
}
