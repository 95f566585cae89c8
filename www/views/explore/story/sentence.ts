// Puts a situation into words.
import { t } from "../../../text";
import { conversion, duration, formatted, percent, speed as exactSpeed, withUnit } from "../../../words/units";
import type { Told } from "./situation";

/** The numbers of a running road, in fives. Each stays until it is off by more than 3, so that it can be read. */
export class SteadyNumbers {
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
export function sentenceFor(situation: Told, steady?: SteadyNumbers): string {
  const words = situation.isOpen ? { ...t.story, ...t.storyOnOpenRoad } : t.story;
  const isRounded = steady !== undefined;
  const rounded = (name: string, value: number): number => steady?.of(name, value) ?? Math.round(value);
  const speed = (name: string, value: number): string => {
    const { factor, name: unit } = conversion("cells_per_step");
    return withUnit(factor === 1 ? formatted(value, 1) : formatted(rounded(name, value * factor), 0), unit);
  };
  const share = (value: number): string => withUnit(formatted(rounded("loss", 100 * value), 0), "percent");
  const vehicles = (count: number): string => words.vehicles(rounded("vehicles", count), isRounded);
  switch (situation.name) {
    case "starting":
      return words.starting(situation.trucks);
    case "passing":
      return words.passing(situation.canPass);
    case "queue":
      return words.queue(situation.trucks);
    case "longQueue":
      return words.longQueue(situation.trucks, words.cars(rounded("cars", situation.cars), isRounded));
    case "full":
      return words.full(speed("speed", situation.speed), situation.hasTrucks, isRounded);
    case "freed":
    case "cured":
      return words[situation.name](
        speed("speed", situation.speed),
        speed("gain", situation.gain),
        isRounded,
        situation.hasQueue,
      );
    case "bottleneck":
      return `${words.bottleneck[situation.cause](vehicles(situation.vehicles))} ${situation.isInView || situation.cause === "braking" ? words.toTry[situation.cause] : words.lookThere}`;
    case "slowedBy":
      return words.slowedBy[situation.cause](share(situation.share), isRounded);
    case "placed":
      return words.placed[situation.thing];
    case "metered":
      return words.metered(duration(situation.steps));
    case "line":
      return words.line[situation.cause](vehicles(situation.vehicles));
    case "grouped":
      return words.grouped(t.group.members[situation.group], percent(situation.share));
    case "helpedByGroup":
      return words.helpedByGroup(t.group.members[situation.group], share(situation.share), isRounded);
    case "slowedByGroup":
      return words.slowedByGroup(
        t.group.members[situation.group],
        share(situation.share),
        isRounded,
        situation.isEverybody,
      );
    case "groupSpeeds":
      // In fives, the difference would be lost.
      return words.groupSpeeds(
        t.group.members[situation.group],
        exactSpeed(situation.members),
        exactSpeed(situation.others),
      );
    case "otherLanes":
      return words.otherLanes(words.vehicles(situation.vehicles, false), situation.lanes);
    case "stranded":
      return words.stranded(vehicles(situation.vehicles));
    default: {
      if (!("cars" in situation)) return words[situation.name]();
      const loss = situation.loss === undefined ? "" : ` ${words.loss(share(situation.loss), isRounded)}`;
      return words[situation.name](words.cars(rounded("cars", situation.cars), isRounded), loss, situation.lanes);
    }
  }
}
