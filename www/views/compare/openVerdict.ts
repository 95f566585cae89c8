// What the long runs of open roads show. They carry what arrives, so they differ in time, and in who is kept waiting.
import { greatest, least, reverse } from "d3-array";
import type { Chart, Overload, Ranking, Sample, Verdict } from "../../engine/pkg/twolane";
import { t } from "../../text";
import { fullCurveName, roadLetter } from "../../words/charts";
import { duration, flow, percent } from "../../words/units";
import { valuesOf } from "./columns";

const words = t.openVerdict;
/** Less is not worth a sentence: a share of the trip, and steps at a ramp. */
const LEAST_LOSS = 0.005;
const LEAST_WAIT = 5;

interface Measured extends Sample {
  name: string;
  letter: string;
}

function nameOf(charts: Chart[], road: number): string {
  return charts[0]?.curves.map(fullCurveName)[road] ?? "";
}

/** Of the roads whose line at the start does not grow. A trip on the others takes ever longer. */
function steadyTrips(charts: Chart[]): Measured[] {
  return valuesOf(charts, "trip_with_wait").flatMap((trip, road) =>
    trip && !trip.overload?.at_start ? { ...trip, name: nameOf(charts, road), letter: roadLetter(road) } : [],
  );
}

function overloaded(charts: Chart[], where: keyof Overload): number[] {
  return valuesOf(charts, "flow").flatMap((sample, road) => (sample?.overload?.[where] ? road : []));
}

function tripText(charts: Chart[], { highest, lowest, high, low, is_clear, tied_with }: Ranking): string {
  if (!is_clear) return words.sameTrip(duration((high + low) / 2));
  const extraDigits = Number(duration(high) === duration(low));
  const [quick, slow] = [duration(low, extraDigits), duration(high, extraDigits)];
  const tie = tied_with === null ? "" : t.compare.tie(roadLetter(tied_with));
  return `${words.trip(nameOf(charts, lowest), quick, nameOf(charts, highest), slow)} ${tie}`;
}

function outflowText(charts: Chart[], { highest, lowest, high, low, is_clear }: Ranking): string {
  if (!is_clear) return words.sameOutflow(flow((high + low) / 2));
  return words.outflow(nameOf(charts, highest), flow(high), nameOf(charts, lowest), flow(low));
}

function rampText(charts: Chart[], wait: Ranking | null): string {
  const growing = overloaded(charts, "at_ramps").map(roadLetter);
  if (growing.length > 0) return words.rampGrows(growing);
  if (!wait?.is_clear || wait.high - wait.low < LEAST_WAIT) return "";
  return words.rampWait(roadLetter(wait.highest), duration(wait.high), roadLetter(wait.lowest), duration(wait.low));
}

function lossText(loss: Ranking | null): string {
  if (!loss || loss.high < LEAST_LOSS) return "";
  if (!loss.is_clear) return words.sameLoss(percent((loss.high + loss.low) / 2));
  if (loss.low < LEAST_LOSS) return words.lossOn(roadLetter(loss.highest), percent(loss.high));
  return words.loss(roadLetter(loss.highest), percent(loss.high), roadLetter(loss.lowest), percent(loss.low));
}

/** Which lines grow, for a verdict that is not about trips. */
export function growingLinesText(charts: Chart[]): string {
  const atStart = overloaded(charts, "at_start").map(roadLetter);
  return `${atStart.length > 0 ? words.startGrows(atStart) : ""} ${rampText(charts, null)}`.trim();
}

/** The numbers of the first runs, with no claim that they differ. */
export function interimTripText(charts: Chart[]): string {
  const trips = steadyTrips(charts);
  const best = least(trips, ({ y }) => y);
  const worst = greatest(reverse(trips), ({ y }) => y);
  if (!best || !worst || best === worst) return t.compare.measuring;
  return words.soFar(best.name, duration(best.y), worst.name, duration(worst.y));
}

/** There is none unless cars get to the end of every road. */
export function openVerdictText(charts: Chart[], verdict: Verdict, lossesMatter: boolean): string | undefined {
  const { trip, outflow, ramp_wait, trip_loss } = verdict;
  if (!trip || !outflow) return undefined;
  const ramp = rampText(charts, ramp_wait);
  const growing = overloaded(charts, "at_start").map((road) => nameOf(charts, road));
  const quickest = least(steadyTrips(charts), ({ y }) => y);
  const sentences = !quickest
    ? [words.allGrow, outflowText(charts, outflow)]
    : growing.length > 0
      ? [words.startGrows(growing), words.steadyTrip(quickest.name, duration(quickest.y)), ramp]
      : [tripText(charts, trip).trim(), ramp || (lossesMatter && lossText(trip_loss))];
  return sentences.filter(Boolean).join(" ");
}
