// A running road, the rule that it runs, and beside that how the rule is doing or what a driver makes of it.
import { useComputed } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { type Undo, undoByKey } from "../../controls/editor/undo";
import { useShortcuts } from "../../controls/shortcuts";
import type { Road } from "../../play/road";
import { players } from "../../play/useLinkedPlayer";
import { CloseUp } from "../../road/CloseUp";
import type { Permissions } from "../../road/gestures";
import { UnseenOutputs } from "../../road/Readouts";
import { RoadActions } from "../../road/roadActions";
import { isCompact } from "../../state/preferences";
import { t } from "../../text";
import { Inspector } from "../explore/Inspector";
import { RuleCards } from "./RuleCards";
import type { Editing } from "./useDraft";
import { WordList } from "./WordList";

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

/** The keys work wherever a click on a tick box or a button has left the focus. Other fields keep their own undo. */
function useUndoKeys(history: Undo): void {
  const latest = useRef(history);
  latest.current = history;
  useEffect(() => {
    const listen = (event: KeyboardEvent): void => {
      const isElsewhere = event.target instanceof Element && event.target.closest("input[type=text], textarea, dialog");
      if (!isElsewhere) undoByKey(event, latest.current);
    };
    addEventListener("keydown", listen);
    return () => removeEventListener("keydown", listen);
  }, []);
}

export function Workshop({ road, editing, tools, summary, children }: Props): JSX.Element {
  const actions = useMemo(() => new RoadActions(players.rules, road), [road]);
  const hasSelection = useComputed(() => road.inspection.value !== undefined).value;
  useShortcuts({ select: () => actions.askADriver(), deselect: () => actions.select(undefined) });
  useUndoKeys(editing.history);
  const [showsWords, setShowsWords] = useState(false);
  const wordsButton = (
    <button aria-expanded={showsWords} onClick={() => setShowsWords(!showsWords)}>
      {t.workshop.allWords}
    </button>
  );
  // Where there is room, the words stand in for the score.
  const areWordsBeside = showsWords && !isCompact.value && !hasSelection;
  const wordList = showsWords && <WordList hasDrawing={!areWordsBeside || editing.right !== null} />;
  const beside = areWordsBeside ? <div class="card middle-card words-card">{wordList}</div> : children;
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
        </div>
      </div>
      <RuleCards editing={editing} wordsButton={wordsButton} wordList={!areWordsBeside && wordList} />
      {!hasSelection && (
        <p class="summary" aria-hidden="true">
          {summary}
        </p>
      )}
      {hasSelection ? <Inspector actions={actions} /> : beside}
    </>
  );
}
