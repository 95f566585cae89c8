// One sentence on what is happening and what to try, which changes slowly enough to be read.
import { effect, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { RoadActions } from "../../road/roadActions";
import { t } from "../../text";
import { sentenceFor, SteadyNumbers } from "./story/sentence";
import type { Situation } from "./story/situation";
import { Story } from "./story/story";

/** A sentence stays at least this long, unless the user has acted on it. A new situation must last a moment first. */
const READING_MS = 3000;
const AFTER_A_CHANGE_MS = 1000;
const PATIENCE_MS = 600;
/** News that makes the sentence before it plainly false. */
const URGENT: Situation["name"][] = [
  "full",
  "empty",
  "opened",
  "closed",
  "noCar",
  "dissolving",
  "plug",
  "plugAgain",
  "bottleneck",
  "braking",
];

export function LiveSentence({ actions: { player, road } }: { actions: RoadActions }): JSX.Element {
  const sentence = useSignal("");
  const announced = useSignal("");
  useLayoutEffect(() => {
    const steady = new SteadyNumbers();
    let story = new Story();
    let epoch = road.epoch;
    let shown: Situation["name"] | undefined;
    let shownAt = 0;
    let confirmedAt = 0;
    let changedAt = -Infinity;
    let changedStep = 0;
    return effect(() => {
      const readout = road.readout.value;
      const isRunning = player.playing.value;
      const now = performance.now();
      if (epoch !== road.epoch) {
        story = new Story();
        epoch = road.epoch;
        shown = undefined;
      }
      if (changedStep !== readout.step - readout.averaged) {
        changedAt = now;
        changedStep = readout.step - readout.averaged;
      }
      const situation = story.tell(readout, road.scenario.value, road.closeUp.sight(road.engine));
      const isNews = situation.name !== shown;
      const isHurried = changedAt > shownAt || URGENT.includes(situation.name);
      const isDue =
        now - shownAt > (isHurried ? AFTER_A_CHANGE_MS : READING_MS) &&
        (changedAt === now || now - confirmedAt > PATIENCE_MS);
      if (isNews && !isDue && isRunning && shown) return;
      shown = situation.name;
      confirmedAt = now;
      if (isNews) shownAt = now;
      sentence.value = sentenceFor(situation, isRunning ? steady : undefined);
      if (isNews) announced.value = sentence.peek();
    });
  }, [road]);
  const { things, truck_ban, lanes, inflow, group } = road.scenario.value;
  const isPlain = things.length === 0 && !truck_ban && lanes === 2 && inflow === null && group === 0;
  return (
    <div class="story">
      <p class="sentence">{road.isBeingChanged.value && isPlain ? t.things.invitation : sentence}</p>
      <p class="unseen" role="status">
        {announced}
      </p>
    </div>
  );
}
