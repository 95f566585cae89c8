// The numbers of a figure of one's own, with the value of each repeat.
import type { JSX } from "preact";
import type { Axis, Chart } from "../../engine/pkg/twolane";
import { t } from "../../text";
import { curveName } from "../../words/charts";
import { quantityName } from "../../words/settings";
import { conversion, formatted } from "../../words/units";

const words = t.ownFigure;

function Heading({ axis: { quantity, unit } }: { axis: Axis }): JSX.Element {
  return (
    <th scope="col">
      {quantityName(quantity)} <small>{t.units[conversion(unit).name].short}</small>
    </th>
  );
}

export function OwnTable({ chart: { x, y, curves } }: { chart: Chart }): JSX.Element {
  const { factor, digits } = conversion(y.unit);
  const measured = (value: number | null): string => (value === null ? "–" : formatted(value * factor, digits + 2));
  const hasCurves = curves[0]?.name.type === "value";
  return (
    <div class="card own-table" role="group" aria-label={words.table} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {hasCurves && <th scope="col">{words.curve}</th>}
            <Heading axis={x} />
            <Heading axis={y} />
            <th scope="col">{t.quantities.standard_error}</th>
            <th scope="col">{words.eachRepeat}</th>
          </tr>
        </thead>
        <tbody translate={false}>
          {curves.flatMap((curve) =>
            curve.samples.map((sample, position) => (
              <tr>
                {hasCurves && <th scope="row">{curveName(curve)}</th>}
                <td>{formatted(sample.x * conversion(x.unit).factor, 0, 6)}</td>
                <td>{measured(sample.y)}</td>
                <td>{measured(sample.error)}</td>
                <td>{curve.points[position]?.repeats.map(measured).join("\u2002")}</td>
              </tr>
            )),
          )}
        </tbody>
      </table>
    </div>
  );
}
