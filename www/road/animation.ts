// The close-ups of roads as a film, drawn from their steps at an even pace.
import { blankCanvas } from "../export/files";
import { type Film, FRAMES_PER_SECOND, gifFilm, type StartVideo } from "../export/films";
import type { Span } from "../export/offers";
import { USUAL_SPEED } from "../play/player";
import { t } from "../text";
import { LIGHT } from "../theme/colours";
import { duration, speed } from "../words/units";
import { labelCloseUp } from "./closeUpLabels";
import { Lettering } from "./lettering";
import { type Replay, roadTitle } from "./replay";

const WIDTH = 960;
const ROAD_HEIGHT = 224;
const TYPE_FACTOR = 1.25;
const MARGINS = { left: 0, top: 0, right: 0, bottom: 24 };
/** A longer span runs faster. */
const LONGEST_SECONDS = 15;

const { paper, ink, faint, road: asphalt, kerb, paint, rail, verge, field, tree, crown, earth, tyre } = LIGHT;
const { queue, plug, truck, cab, glass, brake, indicator, signal, go, ramp, waiting } = LIGHT;
const BLENDS = [
  ramp,
  ramp,
  [paper, faint, ink],
  [tyre, asphalt, rail, paint],
  [kerb, field, verge, crown, tree],
  [verge, queue, plug],
  [asphalt, truck, cab],
  [brake, asphalt, indicator],
  [paper, signal, asphalt, earth],
  [go, ink],
  [waiting, ink],
  [asphalt, verge],
  ...ramp.map((colour) => [glass, colour]),
];

export async function animation({ roads, goTo }: Replay, { from, to }: Span, startVideo?: StartVideo): Promise<Blob> {
  const ratio = startVideo ? 2 : 1;
  const strip = blankCanvas(WIDTH * ratio, ROAD_HEIGHT * ratio);
  const whole = blankCanvas(strip.canvas.width, strip.canvas.height * roads.length);
  const film: Film = startVideo ? await startVideo(whole) : gifFilm(whole, BLENDS);
  const lettering = new Lettering(strip, WIDTH, ROAD_HEIGHT, TYPE_FACTOR, LIGHT, ratio);
  for (const { closeUp } of roads) closeUp.is_filming = true;
  const frames = Math.ceil(Math.min((to - from) / USUAL_SPEED, LONGEST_SECONDS) * FRAMES_PER_SECOND);
  for (let frame = 0; frame <= frames; frame++) {
    const time = from + ((to - from) * frame) / frames;
    const step = Math.ceil(time);
    await goTo(step);
    const tick = { progress: 1 - (step - time), seconds: 1 / FRAMES_PER_SECOND, is_playing: true };
    roads.forEach((road, position) => {
      road.publish(true);
      lettering.clear();
      labelCloseUp(lettering, road.closeUp.draw(road.engine, strip, lettering.surface(MARGINS), tick), road);
      const carSpeed = road.readout.peek().now.car_speed;
      const y = ROAD_HEIGHT - 15;
      const cars = carSpeed === null ? "" : ` · ${t.ring.carsNow} ${speed(carSpeed)}`;
      lettering.text(roadTitle(roads, position) + cars, { x: 12, y }, ink, 0);
      lettering.text(`${t.closeUp.legend.direction}   ${duration(step)}`, { x: WIDTH - 12, y }, faint, 1);
      whole.drawImage(strip.canvas, 0, position * strip.canvas.height);
    });
    await film.shoot();
  }
  return film.finish();
}
