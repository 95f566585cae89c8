// The text alternative of the driver's seat.
import { isOnRamp } from "../engine/course";
import type { Neighbour, Outlook, ThingAhead } from "../engine/pkg/twolane";
import { t } from "../text";
import { thingLabel } from "../words/things";
import { distance, duration, speed } from "../words/units";

const isTruck = ({ kind }: Pick<Neighbour, "kind">): boolean => kind === "truck";

function thingText({ thing, is_red, cells }: ThingAhead): string {
  const words = t.seat.describe;
  const name = thing.kind === "light" ? words.light(is_red) : thingLabel(thing);
  return cells === 0 ? words.thingHere(name) : words.thingAhead(name, distance(cells));
}

export function describeSeat(outlook: Outlook, lanes: number): string {
  const { vehicle, ahead, behind, left, right, things, wanted_speed, trip, way_left } = outlook;
  const isMerging = isOnRamp(vehicle, { lanes });
  const words = t.seat.describe;
  return [
    isMerging
      ? t.openMarks.seat.onRamp(isTruck(vehicle), speed(vehicle.speed))
      : words.own(isTruck(vehicle), speed(vehicle.speed), t.things.lane(vehicle.lane, lanes)),
    vehicle.kind === "member" && t.openMarks.seat.isMember,
    ahead ? words.ahead(isTruck(ahead), distance(ahead.gap)) : words.nobodyAhead,
    left && words.beside(isTruck(left), true),
    right && words.beside(isTruck(right), false),
    behind && words.behind(isTruck(behind), distance(behind.gap)),
    ...things.map(thingText),
    way_left !== null && (isMerging ? t.openMarks.seat.rampEnds : t.openMarks.seat.roadEnds)(distance(way_left)),
    trip && words.lost(speed(wanted_speed), duration(trip.lost), duration(trip.steps)),
  ]
    .filter(Boolean)
    .join(" ");
}
