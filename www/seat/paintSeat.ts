// One picture from the driver's seat: the engine paints it, and the page adds the signs and the dashboard's words.
import type { Cockpit, Point, SeatFrame, SeatNotes, SeatView } from "../engine/pkg/twolane";
import type { Road } from "../play/road";
import type { Lettering } from "../road/lettering";
import { type Lit, paintSign } from "../road/signs";
import { t } from "../text";
import { DARK } from "../theme/colours";
import { seatColours } from "../theme/seatColours";
import { FONTS } from "../theme/type";
import { conversion, duration, formatted, speed } from "../words/units";

/** The dashboard is dark in either theme. */
const { ink, faint, paper } = DARK;

const lit = (isRed: boolean): Lit => (isRed ? "red" : "green");

interface Writing {
  size: number;
  colour: string;
  align: CanvasTextAlign;
  weight?: number;
  widest?: number;
}

function write({ context }: Lettering, text: string, { x, y }: Point, writing: Writing): number {
  const { size, colour, align, weight = 500, widest } = writing;
  Object.assign(context, { font: `${weight} ${Math.round(size)}px ${FONTS}`, fillStyle: colour, textAlign: align });
  context.fillText(text, Math.round(x), Math.round(y), widest);
  return context.measureText(text).width;
}

/** An amount under its name, to the left or the right of the speedometer. */
function gauge(
  lettering: Lettering,
  cockpit: Cockpit,
  side: -1 | 1,
  [name, amount, note]: [string, string, string?],
): number {
  const { dashboard, dial, dial_radius } = cockpit;
  const size = Math.min(0.33 * dashboard.height, dashboard.width / 21);
  const x = dial.x + side * 1.9 * dial_radius;
  const align = side < 0 ? "right" : "left";
  const small: Writing = { size: Math.max(12, 0.55 * size), colour: faint, align };
  const y = dashboard.y + 0.7 * dashboard.height;
  write(lettering, name, { x, y: y - 0.32 * dashboard.height }, small);
  const width = write(lettering, amount, { x, y }, { size, colour: ink, align, weight: 600 });
  const beyond = { x: x + side * (width + 0.3 * size), y: y + 0.13 * size };
  if (note) write(lettering, note, beyond, { ...small, widest: dashboard.width - beyond.x - 4 });
  return x + side * width;
}

function labelDashboard(lettering: Lettering, { cockpit, outlook, speed: shownSpeed }: SeatNotes): void {
  const { dashboard, dial, dial_radius } = cockpit;
  const { vehicle, wanted_speed, trip, in_force } = outlook;
  const { factor, name } = conversion("cells_per_step");
  const figure: Writing = { size: 0.56 * dial_radius, colour: ink, align: "center", weight: 700 };
  write(lettering, formatted(shownSpeed * factor, 0), { ...dial, y: dial.y - 0.1 * dial_radius }, figure);
  const unit: Writing = {
    size: Math.max(11, 0.24 * dial_radius),
    colour: faint,
    align: "center",
    widest: 1.4 * dial_radius,
  };
  write(
    lettering,
    vehicle.broken ? t.seat.brokenDown : t.units[name].short,
    { ...dial, y: dial.y + 0.38 * dial_radius },
    unit,
  );
  const edge = gauge(lettering, cockpit, -1, [t.seat.wish, speed(wanted_speed)]);
  if (trip) gauge(lettering, cockpit, 1, [t.seat.lost, duration(trip.lost), t.seat.during(duration(trip.steps))]);
  const size = 0.52 * dashboard.height;
  const place = { x: Math.max(0.6 * size, edge - 0.85 * size), y: dashboard.y + 0.6 * dashboard.height };
  if (in_force) paintSign(lettering, in_force.thing, lit(in_force.is_red), place, size);
}

/** Neither the windscreen nor the mirror shows who is alongside. */
function labelBlindSpots(lettering: Lettering, { cockpit: { area, dashboard }, left, right }: SeatNotes): void {
  const y = dashboard.y - 16 * lettering.em;
  for (const [neighbour, isLeft] of [[left, true] as const, [right, false] as const]) {
    if (!neighbour) continue;
    const words = t.seat.beside(neighbour.kind === "truck");
    const text = isLeft ? `← ${words}` : `${words} →`;
    const inset = lettering.tagSize(text).width / 2 + 8;
    lettering.tag(text, { x: isLeft ? inset : area.width - inset, y }, ink, paper);
  }
}

export function paintSeat(
  lettering: Lettering,
  view: SeatView,
  road: Road,
  moment: Omit<SeatFrame, "surface" | "colours">,
): void {
  const { context, colours } = lettering;
  const frame = { ...moment, surface: lettering.surface(), colours: seatColours(colours) };
  const notes = view.draw(road.engine, road.closeUp, context, frame, (thing, isRed, at, size) =>
    paintSign(lettering, thing, lit(isRed), at, size),
  );
  if (!notes) return;
  labelBlindSpots(lettering, notes);
  context.save();
  labelDashboard(lettering, notes);
  context.restore();
}
