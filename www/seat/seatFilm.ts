// The view from a driver's seat as a film.
import { type EngineRoad, SeatView } from "../engine/pkg/twolane";
import { blankCanvas } from "../export/files";
import { FRAMES_PER_SECOND, gifFilm, type StartVideo, withWorkingCodec } from "../export/films";
import type { Span } from "../export/offers";
import type { Road } from "../play/road";
import { Lettering } from "../road/lettering";
import { type Replay, replayed } from "../road/replay";
import { Explained } from "../state/messages";
import { t } from "../text";
import { DARK, LIGHT } from "../theme/colours";
import { seatColours } from "../theme/seatColours";
import { duration } from "../words/units";
import { paintSeat } from "./paintSeat";
import { FASTEST_SMOOTH_SPEED } from "./Windscreen";

const WIDTH = 640;
const HEIGHT = 360;
/** In steps per second. A span that would take too long at this speed runs faster. */
const USUAL_SPEED = 2;
const USUAL_SECONDS = 15;
const LONGEST_SECONDS = 60;
const MOST_STEPS = LONGEST_SECONDS * FASTEST_SMOOTH_SPEED;

function blends(): string[][] {
  const { sky, haze, cloud, ridge, trunk, cabin, trim } = seatColours(LIGHT);
  const { verge, field, tree, crown, road, paint, rail, truck, cab, tyre, brake, indicator, signal, go, ramp } = LIGHT;
  return [
    [sky, haze],
    [sky, haze, cloud],
    [ridge, haze, field, verge],
    [trunk, tree, crown, haze],
    [tyre, road, rail, paint],
    [cabin, trim, DARK.ink],
    [tyre, truck, cab, haze],
    [signal, brake, indicator, go],
    ramp,
    ...ramp.map((colour) => [tyre, colour]),
  ];
}

/** Its id may have meant another vehicle earlier, and will again. */
interface Seated {
  id: number;
  arrival: number | undefined;
}

async function shoot(
  { roads, goTo }: Replay,
  { id, arrival }: Seated,
  { from, to }: Span,
  startVideo?: StartVideo,
): Promise<Blob> {
  const [road] = roads;
  const isThere = (): boolean => arrival !== undefined && road?.engine.arrival_of(id) === arrival;
  if (!road || !isThere()) throw new Explained(t.seat.notThere(duration(from)));
  road.closeUp.select(road.engine, id);
  road.engine.watch(id);
  const ratio = startVideo ? 2 : 1;
  const context = blankCanvas(WIDTH * ratio, HEIGHT * ratio);
  const film = startVideo ? await startVideo(context) : gifFilm(context, blends());
  const lettering = new Lettering(context, WIDTH, HEIGHT, 1, LIGHT, ratio);
  const steps = to - from;
  const seconds = Math.max(Math.min(steps / USUAL_SPEED, 2 * USUAL_SECONDS), steps / FASTEST_SMOOTH_SPEED);
  const frames = Math.ceil(seconds * FRAMES_PER_SECOND);
  const view = new SeatView();
  try {
    for (let frame = 0; frame <= frames; frame++) {
      const time = from + (steps * frame) / frames;
      const step = Math.ceil(time);
      await goTo(step);
      if (!isThere()) break;
      lettering.clear();
      const tick = { progress: 1 - (step - time), seconds: 1 / FRAMES_PER_SECOND, is_playing: true };
      paintSeat(lettering, view, road, { tick, steps_per_second: steps / seconds, is_calm: false, is_driven: false });
      await film.shoot();
    }
  } finally {
    view.free();
  }
  return film.finish();
}

/** Remembered steps are copied, since no rule set would repeat what a person did at the wheel. */
function asItWasDriven(engine: EngineRoad, step: number): EngineRoad {
  return engine.copy_at(step) ?? engine.double(step);
}

/** The last steps of a vehicle's trip, or the first ones to come if it has only just begun. */
export function latestRide({ engine }: Road): Span {
  const steps = USUAL_SPEED * USUAL_SECONDS;
  const { step, oldest_step } = engine.readout();
  const from = Math.max(oldest_step, step - Math.min(steps, engine.trip()?.steps ?? 0));
  return { from, to: from + steps };
}

export function seatFilm(road: Road, id: number, span: Span, ending: "gif" | "mp4"): Promise<Blob | undefined> {
  if (span.to - span.from > MOST_STEPS) throw new Explained(t.exports.badSpan(duration(MOST_STEPS)));
  const seated = { id, arrival: road.engine.arrival_of(id) };
  const take = (startVideo?: StartVideo): Promise<Blob | undefined> =>
    replayed([road], span, t.seat.title, (replay) => shoot(replay, seated, span, startVideo), asItWasDriven);
  return ending === "mp4" ? withWorkingCodec(take) : take();
}
