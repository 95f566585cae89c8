// One sentence on what is happening and what to try, which changes slowly enough to be read.
import { effect, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { RoadActions } from "../../road/roadActions";
import { t } from "../../text";
import { percent, speed } from "../../words/units";
import { type Situation, Story } from "./story";

/** A sentence stays at least this long, and its numbers this long. A new situation must last a moment first. */
const READING_MS = 4000;
const NUMBERS_MS = 1000;
const PATIENCE_MS = 700;

/** While the road runs, a number is out of date before it is read, and so it is rounded. */
function sentenceFor(situation: Situation, isRunning: boolean): string {
  if (situation.name === "full") return t.story.full(speed(situation.speed), situation.hasTrucks);
  if (situation.name === "freed") return t.story.freed(speed(situation.speed), speed(situation.gain));
  if (!("cars" in situation)) return t.story[situation.name]();
  const { name, cars, loss } = situation;
  const rounded = (amount: number): number =>
    isRunning && amount > 12 ? 5 * Math.round(amount / 5) : Math.round(amount);
  return t.story[name](rounded(cars), isRunning, percent(rounded(100 * loss) / 100));
}

export function LiveSentence({ actions: { player, road } }: { actions: RoadActions }): JSX.Element {
  const shown = useSignal<{ situation: Situation; isRunning: boolean }>();
  const announced = useSignal("");
  useLayoutEffect(() => {
    let [story, epoch] = [new Story(), road.epoch];
    let [shownAt, numbersAt, confirmedAt, changedStep] = [0, 0, 0, 0];
    return effect(() => {
      const [readout, isRunning, now] = [road.readout.value, player.playing.value, performance.now()];
      const isNewRoad = epoch !== road.epoch;
      if (isNewRoad) [story, epoch] = [new Story(), road.epoch];
      const situation = story.tell(readout, road.scenario.value);
      const isSame = situation.name === shown.peek()?.situation.name;
      const wasRead = now - shownAt > READING_MS && now - confirmedAt > PATIENCE_MS;
      // Whoever has just changed the road has read the sentence, and must not be told to do it again.
      const wasChanged = changedStep !== readout.step - readout.averaged && now - shownAt > NUMBERS_MS;
      changedStep = readout.step - readout.averaged;
      const isDue = isSame ? now - numbersAt > NUMBERS_MS : wasRead || wasChanged;
      if (isSame) confirmedAt = now;
      // A still picture must agree with its sentence exactly.
      if (!isDue && isRunning && !isNewRoad && shown.peek()) return;
      [shownAt, numbersAt, confirmedAt] = [isSame ? shownAt : now, now, now];
      shown.value = { situation, isRunning };
      if (!isSame) announced.value = sentenceFor(situation, isRunning);
    });
  }, [road]);
  return (
    <div class="story">
      <p class="sentence">{shown.value && sentenceFor(shown.value.situation, shown.value.isRunning)}</p>
      <p class="unseen" role="status">
        {announced}
      </p>
    </div>
  );
}
