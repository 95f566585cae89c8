import { effect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { Popover } from "../../controls/Popover";
import { SettingsBar } from "../../controls/SettingsBar";
import { Transport } from "../../controls/Transport";
import { readLink } from "../../engine/links";
import type { Road } from "../../play/road";
import { players, useLinkedPlayer } from "../../play/useLinkedPlayer";
import { CloseUp } from "../../road/CloseUp";
import type { Permissions } from "../../road/gestures";
import { Hands } from "../../road/hands";
import { type ReadoutName, Readouts } from "../../road/Readouts";
import { adopt, link, view } from "../../state/link";
import { CameraTools } from "./CameraTools";
import { RingCard } from "./RingCard";
import { SideCard } from "./SideCard";

const HANDS_ON: Permissions = { selects: true, drags: () => true };
const MAIN_READOUTS: ReadoutName[] = ["step", "vehicles", "flow", "carSpeed", "plugs", "held"];
const MORE_READOUTS: ReadoutName[] = [
  "density",
  "trucks",
  "truckSpeed",
  "standing",
  "flowLeft",
  "flowRight",
  "leftShare",
  "rightShare",
  "truckLeftShare",
  "laneChanges",
  "platoon",
  "oldestPlug",
  "meanLife",
  "longestLife",
];
/** A first visit joins the opening road this many steps in, with a plug formed and the diagram filled. */
const HEAD_START = 300;

const player = players.explore;
let isFirstVisit = true;

function useHeadStart(): void {
  useLayoutEffect(() => {
    const isOpening = link.peek().settings.text === readLink("").settings.text;
    if (isFirstVisit && isOpening && player.playing.peek()) {
      player.advance(HEAD_START);
      player.refresh();
    }
    isFirstVisit = false;
  }, []);
}

/** Rewinding past a slider's move takes the slider back too. */
function useRewoundSettings(road: Road | undefined): void {
  useLayoutEffect(
    () =>
      effect(() => {
        const scenario = road?.readout.value.scenario;
        if (scenario && view.peek() === "explore" && scenario !== link.peek().settings.text) adopt(scenario);
      }),
    [road],
  );
}

export function Explore(): JSX.Element | null {
  const roads = useLinkedPlayer("explore");
  const [road] = roads;
  const hands = useMemo(() => road && new Hands(player, road), [road]);
  useHeadStart();
  useRewoundSettings(road);
  if (!hands) return null;
  return (
    <main class="explore">
      <section class="card stage" aria-label="Road">
        <CloseUp hands={hands} permissions={HANDS_ON} />
      </section>
      <CameraTools hands={hands} />
      <RingCard hands={hands} />
      <SideCard hands={hands} />
      <section class="dashboard" aria-label="Time and readouts">
        <Transport player={player} rewound={hands.road} />
        <div class="numbers">
          <Readouts road={hands.road} names={MAIN_READOUTS} />
          <Popover label="All numbers" upwards wide>
            <Readouts road={hands.road} names={MORE_READOUTS} />
          </Popover>
        </div>
      </section>
      <SettingsBar withRules />
    </main>
  );
}
