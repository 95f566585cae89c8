// Writing one's own rule, with a running verdict against the two basic ones.
import type { JSX } from "preact";
import { Choice } from "../../controls/Choice";
import { Field } from "../../controls/Field";
import { Transport } from "../../controls/Transport";
import { ruleSets } from "../../engine/catalogue";
import { type Scenario, written_out } from "../../engine/pkg/twolane";
import type { Road } from "../../play/road";
import { players } from "../../play/useLinkedPlayer";
import { type Draft, ruleOf } from "../../state/drafts";
import { link } from "../../state/link";
import { useStudy } from "../../sweep/useStudy";
import { t } from "../../text";
import { entrantsOf, NEVER_LOOKS_BACK } from "./findings";
import { RoadSettings } from "./RoadSettings";
import { Score, scoreSummary } from "./Score";
import { draftOf, type Editing, useDraft } from "./useDraft";
import { Workshop } from "./Workshop";
import { RIVAL, writeVerdict } from "./writeVerdict";

const words = t.workshop;

function StartFrom({ editing, road }: { editing: Editing; road: Scenario }): JSX.Element {
  const builtIn = ruleSets.flatMap(({ name }) => {
    const text = written_out({ ...road, rules: name });
    return text ? [[t.rules[name].name, draftOf(ruleOf(text))] as const] : [];
  });
  const drafts = new Map<string, Draft>([...builtIn, [words.bold, draftOf(NEVER_LOOKS_BACK)]]);
  if (editing.shelved) drafts.set(words.myDraft, editing.shelved);
  const options = Object.fromEntries([
    ["", words.startFrom],
    ...[...drafts.keys()].map((name) => [name, name] as const),
  ]);
  return (
    <Choice<string>
      label={words.startFrom}
      options={options}
      value=""
      onChange={(name) => editing.start(drafts.get(name) ?? editing)}
    />
  );
}

export function Write({ road }: { road: Road }): JSX.Element {
  const editing = useDraft("own");
  const { roads, scenario } = link.value;
  const findings = useStudy({ topic: { ranking: ["custom", RIVAL, "asymmetric"] }, roads });
  const entrants = entrantsOf(findings);
  const running = roads[0] ?? scenario;
  const setMotion = (motion: string): boolean => {
    editing.start({ left: editing.left, right: editing.right, running: { ...editing.running, motion } });
    return true;
  };
  const summary = findings.isStale ? words.measuring : scoreSummary(entrants);
  const tools = (
    <div class="buttons">
      <StartFrom editing={editing} road={running} />
      <Field setting="motion" scenario={running} onChange={setMotion} />
    </div>
  );
  return (
    <>
      <div class="story">
        <p class="sentence" aria-live="polite">
          {findings.isStale ? words.measuring : writeVerdict(entrants, running)}
        </p>
      </div>
      <Workshop road={road} editing={editing} tools={tools} summary={summary}>
        <Score findings={findings} entrants={entrants} />
      </Workshop>
      <RoadSettings>
        <Transport player={players.rules} />
      </RoadSettings>
    </>
  );
}
