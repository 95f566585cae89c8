import type { JSX } from "preact";
import { Progress } from "../../charts/Progress";
import type { Chart, Metric } from "../../engine/pkg/twolane";
import { csvFile } from "../../export/files";
import { useOffer } from "../../export/offers";
import { link } from "../../state/link";
import type { Findings } from "../../sweep/useStudy";
import { t } from "../../text";
import { quantityName } from "../../words/settings";
import { conversion, errorIn, numberIn } from "../../words/units";
import { RoadBadge } from "./RoadBadge";

/** The export has the flow lost to trucks as well. */
const SHOWN: Metric[] = ["flow", "car_speed", "speed_loss", "held_share", "lane_changes"];

function Cell({ column, road }: { column: Chart; road: number }): JSX.Element {
  const sample = column.curves[road]?.samples[0];
  const { unit } = column.y;
  const extraDigits = Number(unit === "share");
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
  const columns = SHOWN.flatMap((metric) => findings.charts.filter(({ y }) => y.quantity === metric));
  const isEarly = !findings.isDone && columns.some(({ curves }) => curves.some(({ samples }) => !samples[0]?.settled));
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
                {quantityName(y.quantity)}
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
