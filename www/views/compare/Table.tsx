import type { JSX } from "preact";
import { Progress } from "../../charts/Progress";
import { isOpen } from "../../engine/ends";
import type { Chart, Metric, Quantity, Sample } from "../../engine/pkg/twolane";
import { csvFile } from "../../export/files";
import { useOffer } from "../../export/offers";
import { link } from "../../state/link";
import type { Findings } from "../../sweep/useStudy";
import { t } from "../../text";
import { readoutName } from "../../words/settings";
import { conversion, errorIn, numberIn } from "../../words/units";
import { isAnyTooFullForQueues, roadsOf } from "./columns";
import { RoadBadge } from "./RoadBadge";

/** The export has them all. */
const MOST_COLUMNS = 5;

/** The most telling first. */
function metricsFor(charts: Chart[]): Metric[] {
  const roads = roadsOf(charts);
  const speeds: Metric[] = roads.some(({ group }) => group > 0) ? ["group_speed", "others_speed"] : ["car_speed"];
  const held: Metric[] = isAnyTooFullForQueues(charts) ? [] : ["held_share"];
  if (!roads.some(isOpen)) return ["flow", ...speeds, "speed_loss", ...held, "lane_changes"];
  if (!roads.every(isOpen)) return ["flow", ...speeds, "trip_with_wait", "line_time", "speed_loss"];
  const hasRamp = roads.some(({ things }) => things.some(({ kind }) => kind === "ramp"));
  const waits: Metric[] = hasRamp ? ["line_time", "ramp_line_time"] : ["line_time"];
  return ["trip_with_wait", ...waits, "outflow", ...speeds, "trip_loss"];
}

/** The time in a line that grows only tells how long it was watched. */
function isEndless({ overload }: Sample, quantity: Quantity): boolean {
  if (quantity === "ramp_line_time") return overload?.at_ramps === true;
  return ["trip_with_wait", "line_time", "trip_loss"].includes(quantity) && overload?.at_start === true;
}

function Cell({ column, road }: { column: Chart; road: number }): JSX.Element {
  const sample = column.curves[road]?.samples[0];
  const { unit, quantity } = column.y;
  if (sample && isEndless(sample, quantity))
    return (
      <td title={t.openRules.overloaded}>
        {unit === "share" ? "–" : t.openVerdict.grows}
        <small>{"\u00a0"}</small>
      </td>
    );
  const extraDigits = Number(unit === "share" || unit === "steps");
  return (
    <td>
      {numberIn(unit, sample?.y, extraDigits)}
      {/* Until it has settled, no error is known. */}
      <small>
        {sample?.settled && sample.error !== null ? `± ${errorIn(unit, sample.error, extraDigits)}` : "\u00a0"}
      </small>
    </td>
  );
}

export function Table({ findings }: { findings: Findings }): JSX.Element {
  const metrics = metricsFor(findings.charts);
  // The group's two speeds stay together.
  const shown = metrics.slice(0, MOST_COLUMNS + Number(metrics[MOST_COLUMNS] === "others_speed"));
  const columns = shown.flatMap((metric) => findings.charts.filter(({ y }) => y.quantity === metric));
  const isEarly =
    !findings.isDone && columns.some(({ curves }) => curves.some(({ samples }) => samples[0]?.settled === false));
  useOffer({ title: t.exports.table, files: { csv: () => csvFile([findings.csv()]) } });
  return (
    <section class="card table-card" aria-label={t.compare.longRun}>
      <div class="card-head">
        <h2>{t.compare.longRun}</h2>
        <Progress findings={findings} />
        <p>
          {findings.isStale && columns.length > 0 ? t.compare.outdated : isEarly ? t.compare.early : t.compare.method}
        </p>
      </div>
      <table class={findings.isStale ? "outdated" : undefined}>
        <thead>
          <tr>
            <th scope="col">{t.compare.roadColumn}</th>
            {columns.map(({ y }) => (
              <th scope="col">
                {readoutName(y.quantity)}
                <small>{t.units[conversion(y.unit).name].short}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {link.value.roads.map((_, road) => (
            <tr>
              <th scope="row">
                <RoadBadge index={road} />
              </th>
              {columns.map((column) => (
                <Cell column={column} road={road} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
