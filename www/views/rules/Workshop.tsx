// A running road, the rule that it runs, and beside that how the rule is doing or what a driver makes of it.
import { useComputed } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Popover } from "../../controls/Popover";
import { useShortcuts } from "../../controls/shortcuts";
import type { Road } from "../../play/road";
import { players } from "../../play/useLinkedPlayer";
import { CloseUp } from "../../road/CloseUp";
import type { Permissions } from "../../road/gestures";
import { UnseenOutputs } from "../../road/Readouts";
import { RoadActions } from "../../road/roadActions";
import { t } from "../../text";
import { Inspector } from "../explore/Inspector";
import { Glossary, RuleCards } from "./RuleCards";
import type { Editing } from "./useDraft";

const HANDS_ON: Permissions = { selects: true, drags: () => true };

interface Props {
  road: Road;
  editing: Editing;
  /** Under the road, at the left. */
  tools: ComponentChildren;
  /** How the rule is doing, for where its card is out of sight. */
  summary: string;
  /** The card that tells how the rule is doing. */
  children: ComponentChildren;
}

export function Workshop({ road, editing, tools, summary, children }: Props): JSX.Element {
  const actions = useMemo(() => new RoadActions(players.rules, road), [road]);
  const hasSelection = useComputed(() => road.inspection.value !== undefined).value;
  useShortcuts({ select: () => actions.askADriver(), deselect: () => actions.select(undefined) });
  return (
    <>
      <section class="card stage" aria-label={t.closeUp.name}>
        <CloseUp actions={actions} permissions={HANDS_ON} />
        <UnseenOutputs road={road} />
      </section>
      <div class="stage-bar">
        {tools}
        <div class="buttons">
          <button onClick={() => actions.askADriver()}>{t.closeUp.ask}</button>
          <Popover label={t.workshop.allWords} wide>
            <Glossary />
          </Popover>
        </div>
      </div>
      <RuleCards editing={editing} />
      {!hasSelection && (
        <p class="summary" aria-hidden="true">
          {summary}
        </p>
      )}
      {hasSelection ? <Inspector actions={actions} /> : children}
    </>
  );
}
