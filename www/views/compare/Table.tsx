import type { JSX } from "preact";
import { Progress, ringLengths } from "../../charts/Diagram";
import type { Chart } from "../../engine/types";
import { csvFile } from "../../export/files";
import { useOffer } from "../../export/offers";
import { link } from "../../state/link";
import { conversion, figureIn } from "../../state/units";
import { useStudy } from "../../sweep/useStudy";
import { RoadBadge } from "./ComparedRoad";

function Cell({ column, road }: { column: Chart; road: number }): JSX.Element {
  const sample = column.curves[road]?.samples[0];
  const shown = (value: number | undefined): string =>
    figureIn(column.y.unit, value, undefined, column.y.unit.startsWith("share") ? 1 : 0);
  // An error is rounded up, so that it never reads as none.
  const resolution = 10 ** -(shown(0).split(".")[1]?.length ?? 0) / conversion(column.y.unit).factor;
  return (
    <td>
      {shown(sample?.y)}
      <small>
        {typeof sample?.error === "number" ? `± ${shown(Math.ceil(sample.error / resolution) * resolution)}` : "\u00a0"}
      </small>
    </td>
  );
}

export function Table(): JSX.Element {
  const roads = link.value.roads;
  const findings = useStudy({ table: roads.map(({ text }) => text) });
  const { charts: columns, summary, isStale } = findings;
  useOffer({ title: "Comparison table", files: { csv: () => csvFile([findings.csv()]) } });
  return (
    <section class="card table-card" aria-label="In the long run">
      <p class="sentence" aria-live="polite">
        {(!isStale && summary) || "Measuring the long run…"}
      </p>
      <table class={isStale ? "stale" : undefined}>
        <thead>
          <tr>
            <th scope="col">Road</th>
            {columns.map(({ y }) => (
              <th scope="col">
                {y.label}
                <small>{conversion(y.unit).short}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {roads.map((_, road) => (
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
      <p class="card-note">
        <span>Long runs on {ringLengths(columns[0])}, ± one standard error.</span>
        <Progress findings={findings} />
      </p>
    </section>
  );
}
