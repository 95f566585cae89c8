// The rule being written: one card, or one for each direction.
import type { ComponentChildren, JSX } from "preact";
import { RuleEditor } from "../../controls/RuleEditor";
import { Switch } from "../../controls/Switch";
import { ruleWords } from "../../engine/catalogue";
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
  onInput: (text: string) => void;
  corner?: ComponentChildren;
  children?: ComponentChildren;
}

function Side({ title, label, text, rule, onInput, corner, children }: SideProps): JSX.Element {
  return (
    <section class="card rule-card" aria-label={title}>
      <div class="card-bar">
        <h2>{title}</h2>
        {corner}
      </div>
      <div class="rule-body">
        <Switchboard rule={rule} onChange={onInput} />
        <div class="written">
          <h3>{words.asText}</h3>
          <RuleEditor label={label} text={text} onInput={onInput} />
          {children}
        </div>
      </div>
    </section>
  );
}

export function Glossary(): JSX.Element {
  return (
    <>
      <Surroundings />
      <dl class="glossary" tabIndex={0}>
        {ruleWords.map(({ name }) => (
          <div>
            <dt translate={false}>{name}</dt>
            <dd>{t.editor.help[name]}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}

export function RuleCards({ editing }: { editing: Editing }): JSX.Element {
  const { left, right, running } = editing;
  const split = (
    <Switch
      label={words.split}
      isOn={right !== null}
      onChange={(isOn) => editing.type({ right: isOn ? running.to_left : null })}
    />
  );
  return (
    <div class={right === null ? "rule-cards single" : "rule-cards"}>
      <Side
        title={right === null ? words.either : words.left}
        label={t.settings.to_left.label}
        text={left}
        rule={running.to_left}
        onInput={(left) => editing.type({ left })}
        corner={split}
      >
        {right === null && <Surroundings />}
      </Side>
      {right !== null && (
        <Side
          title={words.right}
          label={t.settings.to_right.label}
          text={right}
          rule={running.to_right || running.to_left}
          onInput={(right) => editing.type({ right })}
        />
      )}
    </div>
  );
}
