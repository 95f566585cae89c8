// One sentence on what is happening and what to try, which changes slowly enough to be read.
import { effect, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { RoadActions } from "../../road/roadActions";
import { t } from "../../text";
import { conversion, formatted, withUnit } from "../../words/units";
import { type Situation, Story } from "./story";

/** A sentence stays at least this long, unless the user has acted on it. A new situation must last a moment first. */
const READING_MS = 3000;
const AFTER_A_CHANGE_MS = 1000;
const PATIENCE_MS = 600;
/** News that makes the sentence before it plainly false. */
const URGENT: Situation["name"][] = ["full", "empty", "dissolving", "plug"];

/** The numbers of a running road, in fives. Each stays until it is off by more than 3, so that it can be read. */
class SteadyNumbers {
  private readonly shown = new Map<string, number>();

  of(name: string, value: number): number {
    const last = this.shown.get(name) ?? NaN;
    const [stride, slack] = value > 12 ? [5, 3] : [1, 0.6];
    const next = Math.abs(value - last) <= slack ? last : stride * Math.round(value / stride);
    this.shown.set(name, next);
    return next;
  }
}

/** Without `steady` the numbers are exact, as a still picture needs them. */
function sentenceFor(situation: Situation, steady: SteadyNumbers | undefined): string {
  const isRounded = steady !== undefined;
  const rounded = (name: string, value: number): number => steady?.of(name, value) ?? Math.round(value);
  const speed = (name: string, value: number): string => {
    const { factor, name: unit } = conversion("cells_per_step");
    return withUnit(factor === 1 ? formatted(value, 1) : formatted(rounded(name, value * factor), 0), unit);
  };
  if (situation.name === "starting") return t.story.starting(situation.hasTrucks);
  if (situation.name === "full") return t.story.full(speed("speed", situation.speed), situation.hasTrucks, isRounded);
  if ("gain" in situation)
    return t.story[situation.name](
      speed("speed", situation.speed),
      speed("gain", situation.gain),
      isRounded,
      situation.hasQueue,
    );
  if (situation.name === "bottleneck")
    return t.story.bottleneck[situation.cause](t.story.vehicles(rounded("vehicles", situation.vehicles), isRounded));
  if (!("cars" in situation)) return t.story[situation.name]();
  const loss = withUnit(formatted(rounded("loss", 100 * situation.loss), 0), "percent");
  return t.story[situation.name](rounded("cars", situation.cars), isRounded, loss, situation.lanes);
}

export function LiveSentence({ actions: { player, road } }: { actions: RoadActions }): JSX.Element {
  const [sentence, announced] = [useSignal(""), useSignal("")];
  useLayoutEffect(() => {
    const steady = new SteadyNumbers();
    let [story, epoch] = [new Story(), road.epoch];
    let shown: Situation["name"] | undefined;
    let [shownAt, confirmedAt, changedAt, changedStep] = [0, 0, -Infinity, 0];
    return effect(() => {
      const [readout, isRunning, now] = [road.readout.value, player.playing.value, performance.now()];
      if (epoch !== road.epoch) [story, epoch, shown] = [new Story(), road.epoch, undefined];
      if (changedStep !== readout.step - readout.averaged)
        [changedAt, changedStep] = [now, readout.step - readout.averaged];
      const situation = story.tell(readout, road.scenario.value, road.following.value !== "nothing");
      const isNews = situation.name !== shown;
      const isHurried = changedAt > shownAt || URGENT.includes(situation.name);
      const isDue =
        now - shownAt > (isHurried ? AFTER_A_CHANGE_MS : READING_MS) &&
        (changedAt === now || now - confirmedAt > PATIENCE_MS);
      if (isNews && !isDue && isRunning && shown) return;
      [shown, shownAt, confirmedAt] = [situation.name, isNews ? now : shownAt, now];
      sentence.value = sentenceFor(situation, isRunning ? steady : undefined);
      if (isNews) announced.value = sentence.peek();
    });
  }, [road]);
  const { things, truck_ban, lanes } = road.scenario.value;
  const isPlain = things.length === 0 && !truck_ban && lanes === 2;
  return (
    <div class="story">
      <p class="sentence">{road.isBeingChanged.value && isPlain ? t.things.invitation : sentence}</p>
      <p class="unseen" role="status">
        {announced}
      </p>
    </div>
  );
}
