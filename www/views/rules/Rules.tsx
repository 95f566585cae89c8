// The Rules view: writing a rule, ranking all rules, trying one with only some drivers, and the challenges.
import type { JSX } from "preact";
import { PageLink } from "../../controls/PageLink";
import { challenges, named } from "../../engine/catalogue";
import { players, useLinkedPlayer } from "../../play/useLinkedPlayer";
import { useRoadOffers } from "../../road/roadFiles";
import { isEmbedded, link } from "../../state/link";
import { workEdition } from "../../state/work";
import { t } from "../../text";
import { ChallengePage } from "./Challenge";
import { toChallenge } from "./challenge/links";
import { Stars } from "./challenge/Stars";
import { OnlySome } from "./OnlySome";
import { Rank } from "./Rank";
import { useRestoredDraft } from "./useDraft";
import { Write } from "./Write";

const words = t.workshop;

function Tasks(): JSX.Element {
  const { challenge, extras } = link.value;
  return (
    <nav class="tasks" aria-label={words.tasks}>
      <PageLink changes={toChallenge(null)} isCurrent={!challenge && !extras.task}>
        {words.write}
      </PageLink>
      <PageLink changes={{ ...toChallenge(null), task: "rank" }} isCurrent={!challenge && extras.task === "rank"}>
        {words.rank}
      </PageLink>
      <PageLink changes={{ ...toChallenge(null), task: "some" }} isCurrent={!challenge && extras.task === "some"}>
        {t.uptake.task}
      </PageLink>
      <span class="hint">{words.challenges}</span>
      {challenges.map(({ name }, index) => (
        <PageLink class="challenge" changes={toChallenge(name)} isCurrent={name === challenge}>
          {index + 1} <span class="title">{t.challenges.each[name].title}</span> <Stars of={name} />
        </PageLink>
      ))}
    </nav>
  );
}

function OnTheRoad(): JSX.Element | null {
  const [road] = useLinkedPlayer("rules");
  useRoadOffers(players.rules);
  const { challenge } = link.value;
  if (!road) return null;
  return challenge ? (
    <ChallengePage key={`${challenge} ${workEdition.value}`} challenge={named(challenges, challenge)} road={road} />
  ) : (
    <Write key={workEdition.value} road={road} />
  );
}

export function Rules(): JSX.Element {
  useRestoredDraft("own");
  const task = link.value.challenge ? undefined : link.value.extras.task;
  const [layout, Task] =
    task === "rank" ? ["ranking", Rank] : task === "some" ? ["only-some", OnlySome] : ["workshop", OnTheRoad];
  return (
    <main class={`rules ${layout}`}>
      {!isEmbedded.value && <Tasks />}
      <Task />
    </main>
  );
}
