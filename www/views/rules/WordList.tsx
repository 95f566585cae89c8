// Every word of the language, in a driver's words. It takes room of its own, so that the rule stays in sight.
import type { JSX } from "preact";
import { ruleWords } from "../../engine/catalogue";
import { t } from "../../text";
import { wordMeaning } from "../../words/rules";
import { Surroundings } from "./Surroundings";

export function WordList({ hasDrawing }: { hasDrawing: boolean }): JSX.Element {
  return (
    <div class="word-list" role="group" aria-label={t.workshop.allWords} tabIndex={0}>
      <dl class="glossary">
        {ruleWords.map(({ name }) => (
          <div>
            <dt translate={false}>{name}</dt>
            <dd>{wordMeaning(name)}</dd>
          </div>
        ))}
      </dl>
      {hasDrawing && <Surroundings />}
    </div>
  );
}
