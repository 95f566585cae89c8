// One challenge: its task, its road under the rule being written, and the stars that the rule earns.
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { Transport } from "../../controls/Transport";
import { type Challenge, fresh_seed, type Scenario } from "../../engine/pkg/twolane";
import type { Road } from "../../play/road";
import { players } from "../../play/useLinkedPlayer";
import { linkHolds, runningRule } from "../../state/drafts";
import { changedLink, link } from "../../state/link";
import { prefersStillness } from "../../state/preferences";
import { keepHigher } from "../../state/work";
import { useStudy } from "../../sweep/useStudy";
import { t } from "../../text";
import { sharedSettings } from "../../words/settings";
import { Finale } from "./challenge/Finale";
import { ChallengeResult } from "./challenge/ChallengeResult";
import { linkable, UNWRITTEN } from "./challenge/links";
import { keepsLimits, openChallenges, statusOf } from "./challenge/scores";
import { draftOf, useDraft, useRestoredDraft } from "./useDraft";
import { Workshop } from "./Workshop";

const words = t.challenges;

/** All but the entry's own rule, and the seed, which is drawn anew for each run. */
function settingsOf(road: Scenario): string {
  const entry = road.group > 0 ? ["group_to_left", "group_to_right"] : ["rules", "to_left", "to_right"];
  return sharedSettings([road], [...entry, "seed", ...(road.inflow === null ? [] : ["density"])]);
}

export function ChallengePage({ challenge, road }: { challenge: Challenge; road: Road }): JSX.Element {
  const { name } = challenge;
  useRestoredDraft(name);
  useEffect(() => players.rules.setPlaying(!prefersStillness.peek()), []);
  const editing = useDraft(name);
  const seed = useMemo(() => String(fresh_seed()), [JSON.stringify(editing.running)]);
  const roads = link.value.roads.map((entry) => ({ ...entry, seed }));
  const findings = useStudy({ topic: { challenge: name }, roads }, { allCores: true });
  const judgement = findings.isStale ? undefined : (findings.judgement ?? undefined);
  const [showsFinale, setShowsFinale] = useState(false);
  useEffect(() => {
    // Merely opening a challenge leaves no work behind.
    if (!judgement || !keepsLimits(judgement) || linkHolds(name, undefined)) return;
    const wasOpen = openChallenges().length > 0;
    keepHigher("best", name, linkable(judgement.score));
    keepHigher("stars", name, judgement.stars);
    if (wasOpen && openChallenges().length === 0) setShowsFinale(true);
  }, [judgement?.score]);
  const tools = (
    <div class="buttons">
      <Transport player={players.rules} />
      <button onClick={() => editing.start(draftOf(runningRule(changedLink(UNWRITTEN))))}>{words.restart}</button>
    </div>
  );
  return (
    <>
      <div class="story">
        <p class="sentence">
          <b>{words.each[name].title}.</b> {words.each[name].task}
        </p>
        <p class="hint challenge-road">{roads.map(settingsOf)}</p>
      </div>
      <Workshop road={road} editing={editing} tools={tools} summary={statusOf(challenge, judgement)}>
        <ChallengeResult
          challenge={challenge}
          judgement={judgement}
          rule={editing.running}
          showFinale={() => setShowsFinale(true)}
        />
      </Workshop>
      {showsFinale && <Finale onClose={() => setShowsFinale(false)} />}
    </>
  );
}
