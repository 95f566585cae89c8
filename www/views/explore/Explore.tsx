import { effect, useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { RuleChooser, Sliders } from "../../controls/SettingsBar";
import { Transport } from "../../controls/Transport";
import { isSame } from "../../engine/links";
import type { Road } from "../../play/road";
import { players, useLinkedPlayer } from "../../play/useLinkedPlayer";
import { UnseenOutputs } from "../../road/Readouts";
import { RoadActions } from "../../road/roadActions";
import { useRoadOffers } from "../../road/roadFiles";
import { isEmbedded, link, replaceLink, view } from "../../state/link";
import { t } from "../../text";
import { ChartCard } from "./ChartCard";
import { CloseUpCard } from "./CloseUpCard";
import { Inspector } from "./Inspector";
import { LiveSentence } from "./LiveSentence";
import { More } from "./More";
import { RingCard } from "./RingCard";
import { SeatCard, useSeat } from "./SeatCard";
import { SpaceTimeCard } from "./SpaceTimeCard";
import { RoadCard } from "./things/RoadCard";
import { ThingCard } from "./things/ThingCard";

const player = players.explore;

/** Rewinding past a slider's move takes the slider back too. */
function useRewoundSettings(road: Road): void {
  useLayoutEffect(
    () =>
      effect(() => {
        const scenario = road.scenario.value;
        if (view.peek() === "explore" && !isSame(scenario, link.peek().scenario)) replaceLink({}, scenario);
      }),
    [road],
  );
}

function RoadPage({ road }: { road: Road }): JSX.Element {
  const actions = useMemo(() => new RoadActions(player, road), [road]);
  const selected = useComputed(() => road.inspection.value?.vehicle.id).value;
  const hasSelection = selected !== undefined;
  const seat = useSeat(selected);
  const thing = road.selectedThing.value;
  const isChanging = road.isBeingChanged.value;
  useRewoundSettings(road);
  return (
    <main
      class={`explore${hasSelection || thing !== undefined || isChanging ? " inspecting" : ""}${seat === undefined ? "" : " seated"}`}
    >
      <LiveSentence actions={actions} />
      <CloseUpCard actions={actions} />
      {seat === undefined ? <RingCard actions={actions} /> : <SeatCard actions={actions} id={seat} />}
      {hasSelection ? (
        <Inspector actions={actions} />
      ) : thing !== undefined ? (
        <ThingCard actions={actions} index={thing} />
      ) : isChanging ? (
        <RoadCard actions={actions} />
      ) : (
        <SpaceTimeCard actions={actions} />
      )}
      {!isEmbedded.value && seat === undefined && <ChartCard road={road} />}
      <section class="controls" aria-label={t.settings.title}>
        <Transport player={player} />
        <Sliders />
        <RuleChooser />
        <More actions={actions} />
      </section>
      <UnseenOutputs road={road} names={["flow"]} />
    </main>
  );
}

export function Explore(): JSX.Element | null {
  const [road] = useLinkedPlayer("explore");
  useRoadOffers(player);
  return road ? <RoadPage road={road} /> : null;
}
