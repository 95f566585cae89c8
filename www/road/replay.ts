// Files that are made step by step, on doubles of the roads, while those on the page go on.
import type { EngineRoad } from "../engine/pkg/twolane";
import type { Span } from "../export/offers";
import { Road } from "../play/road";
import { Explained } from "../state/messages";
import { type Breathe, inSlices } from "../state/tasks";
import { t } from "../text";
import { roadLetter } from "../words/charts";
import { duration } from "../words/units";

const USUAL_STEPS = 150;
const MOST_STEPS = 100_000;

export interface Replay {
  /** They start at the span's first step. */
  roads: Road[];
  /** By hand or by a slider, so that their settings do not tell their whole story. */
  isChanged: boolean;
  /** Brings them all on to a step, and lets the page have a turn. */
  goTo: (step: number) => Promise<void>;
}

/** The last steps up to the present one. */
export function recentSpan([road]: Road[]): Span {
  const { step = 0, oldest_step = 0, follows_link } = road?.engine.readout() ?? {};
  const from = Math.max(follows_link ? 0 : oldest_step, step - USUAL_STEPS);
  return { from, to: from + USUAL_STEPS };
}

export function roadTitle(roads: Road[], position: number): string {
  const name = t.rules[roads[position]?.scenario.peek().rules ?? "symmetric"].name;
  return roads.length > 1 ? `${roadLetter(position)}: ${name}` : name;
}

/** Returns what gives a double the original's camera, once the vehicle that it follows has come onto the double. */
function aimingLike({ engine, closeUp }: Road, double: Road): () => void {
  const viewpoint = { ...closeUp.viewpoint(), select: null };
  const subject = viewpoint.follow ?? viewpoint.plug;
  const arrival = subject === null ? undefined : engine.arrival_of(subject);
  let isAimed = false;
  // Until then it waits at the start, where a followed vehicle will most likely appear.
  double.view({ ...viewpoint, follow: null, plug: null, look: viewpoint.follow === null ? viewpoint.look : 0 });
  return () => {
    if (isAimed || (subject !== null && double.engine.arrival_of(subject) !== arrival)) return;
    double.view(viewpoint);
    isAimed = true;
  };
}

export function replayed(
  originals: Road[],
  { from, to }: Span,
  title: string,
  make: (replay: Replay) => Promise<Blob>,
  doubleOf = (engine: EngineRoad, step: number): EngineRoad => engine.double(step),
): Promise<Blob | undefined> {
  if (to <= from || to - from > MOST_STEPS) throw new Explained(t.exports.badSpan(duration(MOST_STEPS)));
  const doubles = originals.map((original) => {
    const road = new Road(doubleOf(original.engine, from));
    return { road, aim: aimingLike(original, road) };
  });
  const roads = doubles.map(({ road }) => road);
  const isChanged = originals.some(({ engine }) => !engine.readout().follows_link);
  const start = Math.max(...roads.map(({ engine }) => engine.step()));
  const work = async (breathe: Breathe): Promise<Blob> => {
    if (start > from) throw new Explained(t.moment.forgotten(duration(start)));
    const goTo = async (step: number): Promise<void> => {
      do {
        for (const { road, aim } of doubles) {
          road.engine.advance(Number(road.engine.step() < step));
          aim();
        }
        await breathe(((roads[0]?.engine.step() ?? to) - start) / (to - start));
      } while (roads.some(({ engine }) => engine.step() < step));
    };
    await goTo(from);
    return make({ roads, isChanged, goTo });
  };
  return inSlices(t.exports.making(title), work).finally(() => roads.forEach((road) => road.free()));
}
