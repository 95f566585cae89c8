// What the long runs show, in two sentences: which road carries most, and what the trucks cost on each.
import { greatest, least, reverse } from "d3-array";
import { isOpen } from "../../engine/ends";
import type { Chart, Ranking } from "../../engine/pkg/twolane";
import type { Findings } from "../../sweep/useStudy";
import { t } from "../../text";
import { fullCurveName, roadLetter } from "../../words/charts";
import { flow as flowText, percent } from "../../words/units";
import { growingLinesText, interimTripText, openVerdictText } from "./openVerdict";

const words = t.compare;
/** Smaller losses are not worth a sentence. */
const LEAST_LOSS = 0.005;

function lossText(loss: Ranking | null, flow: Ranking): string {
  if (loss && loss.low <= -LEAST_LOSS && loss.is_clear) {
    const gain = words.gain(roadLetter(loss.lowest), percent(-loss.low));
    return loss.high < LEAST_LOSS ? gain : `${words.lossOn(roadLetter(loss.highest), percent(loss.high))} ${gain}`;
  }
  if (!loss || loss.high < LEAST_LOSS) return "";
  if (!loss.is_clear) return words.sameLoss(percent((loss.high + loss.low) / 2));
  const say = flow.is_clear && loss.highest === flow.highest ? words.lossDespite : words.loss;
  return say(roadLetter(loss.highest), percent(loss.high), roadLetter(loss.lowest), percent(loss.low));
}

/** The numbers of the first runs, with no claim that they differ. */
function interimText(flows: Chart | undefined): string {
  const roads =
    flows?.curves.flatMap((curve) => curve.samples.map(({ y }) => ({ name: fullCurveName(curve), y }))) ?? [];
  const best = greatest(roads, ({ y }) => y);
  const worst = least(reverse(roads), ({ y }) => y);
  if (!best || !worst || best === worst) return words.measuring;
  return words.soFar(best.name, flowText(best.y), worst.name, flowText(worst.y));
}

function strandedText(column: Chart | undefined): string {
  const counts = column?.curves.map(({ samples }) => samples[0]?.stranded ?? 0) ?? [];
  const letters = counts.flatMap((count, road) => (count > 0 ? roadLetter(road) : []));
  return letters.length > 0 ? t.stranding.onRoads(letters, Math.max(...counts)) : "";
}

/** `lossesMatter` is false where trucks may be standing: what they cost the cars would then be beside the point. */
function resultText({ verdict, charts }: Findings, lossesMatter: boolean): string {
  const areOpen = charts[0]?.curves.every(({ scenario }) => isOpen(scenario)) ?? false;
  if (!verdict) return areOpen ? interimTripText(charts) : interimText(charts.find(({ y }) => y.quantity === "flow"));
  const ofOpenRoads = openVerdictText(charts, verdict, lossesMatter);
  if (ofOpenRoads) return ofOpenRoads;
  const { flow, speed_loss } = verdict;
  const nameOf = (road: number): string => charts[0]?.curves.map(fullCurveName)[road] ?? "";
  const gain = flow.high / flow.low - 1;
  const carried = flow.is_clear
    ? words.moreFlow(
        nameOf(flow.highest),
        Number.isFinite(gain) && gain >= 0.0005 ? percent(gain) : undefined,
        nameOf(flow.lowest),
      )
    : words.sameFlow;
  const tie = flow.is_clear && flow.tied_with !== null ? words.tie(roadLetter(flow.tied_with)) : "";
  return [carried, tie, growingLinesText(charts) || (lossesMatter && lossText(speed_loss, flow))]
    .filter(Boolean)
    .join(" ");
}

/** Stranded vehicles come first, as they can make a road look better than it is. */
export function verdictText(findings: Findings): string {
  if (findings.isStale) return words.measuring;
  const stranded = strandedText(findings.charts[0]);
  return `${stranded} ${resultText(findings, stranded === "")}`.trimStart();
}
