// What one rule set loses to trucks, over the traffic and the truck fraction. A square opens its road.
import { least, max, minIndex } from "d3-array";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { Progress } from "../../charts/Progress";
import { Tooltip } from "../../controls/Tooltip";
import { useSize } from "../../controls/useSize";
import { mapDensities, mapInflows } from "../../engine/catalogue";
import { isOpen, isOverloaded } from "../../engine/ends";
import type { Curve, Sample, Scenario } from "../../engine/pkg/twolane";
import { csvFile } from "../../export/files";
import { useOffer } from "../../export/offers";
import { explore } from "../../state/link";
import { boldness, colours } from "../../state/preferences";
import { useStudy } from "../../sweep/useStudy";
import { t } from "../../text";
import { LIGHT } from "../../theme/colours";
import { TYPE_SIZE } from "../../theme/type";
import { doubtsAbout } from "../../words/charts";
import { isGain } from "../../words/rules";
import { amount, amountWithError, conversion, formatted, numberIn, percent } from "../../words/units";

const words = t.ranking;
/** This loss has the trucks' full colour. */
const DEEPEST_LOSS = 0.45;
const DEEPEST_GAIN = 0.35;
/** As a share of the type size, with a little air. */
const DIGIT_WIDTH = 0.6;

interface Square {
  row: number;
  column: number;
  curve: Curve;
  sample: Sample | undefined;
}

/** What goes across: a loop's densities, or an open road's arrivals. */
const ACROSS = {
  loop: { setting: "density", unit: "vehicles_per_cell", places: mapDensities },
  open: { setting: "inflow", unit: "vehicles_per_step_per_lane", places: mapInflows },
} as const;

export function LossMap({ road, isWaiting }: { road: Scenario; isWaiting: boolean }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(box);
  const em = boldness.value;
  const { truck, ink, faint, paper, series } = colours.value;
  const roads = [{ ...road, density: 0, vehicles: null, trucks: 0, inflow: isOpen(road) ? 0 : null }];
  const findings = useStudy({ topic: "loss_map", roads }, { allCores: true, isPatient: true, isCancelled: isWaiting });
  useOffer({ title: words.mapFile, files: { csv: () => csvFile([findings.csv()]) } });
  const [cursor, setCursor] = useState<number>();

  const curves = findings.charts[0]?.curves ?? [];
  const isOfOpenRoad = isOpen(curves[0]?.scenario ?? road);
  const { setting, unit, places } = ACROSS[isOfOpenRoad ? "open" : "loop"];
  const say = isOfOpenRoad ? t.openRules : words;
  const open = ({ curve, column }: Square): void => explore(curve.scenario, { [setting]: String(places[column]) });
  const squares: Square[] = curves.flatMap((curve, row) =>
    places.map((place, column) => ({
      row,
      column,
      curve,
      sample: curve.samples.find(({ x }) => x === place),
    })),
  );
  const measured = squares.filter(({ sample }) => sample);
  const left = 44 * em;
  const top = 20 * em;
  const bottom = height - 36 * em;
  const wide = (width - left - 12 * em) / places.length;
  const high = (bottom - top) / curves.length;
  const corner = ({ row, column }: Square): { x: number; y: number } => ({
    x: left + column * wide,
    y: bottom - (row + 1) * high,
  });
  const hasGains = squares.some(({ sample }) => sample && !isOverloaded(sample) && Math.round(100 * sample.y) < 0);
  const strands = squares.some(({ sample }) => sample?.stranded);
  const overflows = squares.some(({ sample }) => isOverloaded(sample));
  const current = squares[cursor ?? -1];

  const nearestOf = (values: number[], value: number): number | undefined =>
    value <= (max(values) ?? 0) ? minIndex(values, (other) => Math.abs(other - value)) : undefined;
  const ownRow = nearestOf(
    curves.map(({ scenario }) => scenario.trucks),
    road.trucks,
  );
  const ownColumn = nearestOf(places, road.inflow ?? road.density);
  const own = squares.find(({ row, column }) => row === ownRow && column === ownColumn);

  const onKeyDown = (event: KeyboardEvent): void => {
    const stride = { ArrowRight: 1, ArrowLeft: -1, ArrowUp: places.length, ArrowDown: -places.length }[event.key];
    if (stride) setCursor(cursor === undefined ? 0 : (cursor + stride + squares.length) % squares.length);
    else if (event.key === "Enter" && current?.sample) open(current);
    else return;
    event.preventDefault();
  };
  const draw = (square: Square, index: number): JSX.Element => {
    // Until a square has been run, it has the colour of the nearest that has, and no number.
    const { sample } =
      findings.isDone || square.sample
        ? square
        : (least(measured, ({ row, column }) => Math.hypot(row - square.row, column - square.column)) ?? square);
    const isEndless = isOverloaded(sample);
    const loss = isEndless ? 0 : (sample?.y ?? 0);
    const { x, y } = corner(square);
    // A gain stays pale enough for the usual ink.
    const depth = loss < 0 ? Math.min(DEEPEST_GAIN, -loss / DEEPEST_LOSS) : Math.min(1, loss / DEEPEST_LOSS);
    const label = (isEndless ? "∞" : numberIn("share", loss)) + (sample?.stranded ? "*" : "");
    const fill = isEndless ? faint : loss < 0 ? series[0] : truck;
    return (
      <g
        class="tile"
        onPointerEnter={() => setCursor(index)}
        onClick={() => square.sample && !findings.isStale && open(square)}
      >
        <rect
          x={x}
          y={y}
          width={wide}
          height={high}
          fill={fill}
          fill-opacity={isEndless ? 0.2 : 0.04 + 0.96 * depth}
          stroke={paper}
        />
        {square.sample && wide > 17 * em && (
          <text
            x={x + wide / 2}
            y={y + high / 2 + 4 * em}
            fill={depth > 0.6 ? LIGHT.ink : ink}
            font-size={Math.min((TYPE_SIZE - 1) * em, wide / (DIGIT_WIDTH * label.length))}
          >
            {label}
          </text>
        )}
      </g>
    );
  };
  const { factor, name } = conversion(unit);
  const lossText = ({ y, error, settled }: Sample): string =>
    amountWithError("share", Math.abs(y), settled ? error : null);
  return (
    <section class="card map-card" aria-label={words.mapFile}>
      <div class="card-head">
        <h2>{words.map(t.rules[road.rules].name)}</h2>
        <Progress findings={findings} />
        <p>
          {say.mapCaption} {hasGains && say.mapGains} {overflows && t.openRules.mapOverload}{" "}
          {strands && t.stranding.onMap}
        </p>
      </div>
      <div
        ref={box}
        class={findings.isStale ? "chart clickable stale" : "chart clickable"}
        role="group"
        aria-label={words.mapName}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onPointerLeave={() => setCursor(undefined)}
        onBlur={() => setCursor(undefined)}
      >
        {width > 0 && squares.length > 0 && (
          <svg
            viewBox={`0 0 ${width} ${height}`}
            aria-hidden="true"
            font-size={(TYPE_SIZE - 1) * em}
            text-anchor="middle"
            fill={faint}
          >
            {squares.map(draw)}
            {curves.map(({ scenario }, row) => (
              <text x={left - 5 * em} y={bottom - (row + 0.5) * high + 4 * em} text-anchor="end">
                {percent(scenario.trucks)}
              </text>
            ))}
            {places.map(
              (value, column) =>
                (wide > (isOfOpenRoad ? 36 : 30) * em || column % 2 === 0) && (
                  <text x={left + (column + 0.5) * wide} y={bottom + 14 * em}>
                    {formatted(value * factor, 0, factor === 1 ? 2 : 0)}
                  </text>
                ),
            )}
            <g font-size={TYPE_SIZE * em} font-weight={600} fill={ink}>
              <text x={10 * em} y={13 * em} text-anchor="start">
                {t.settings.trucks.label}
              </text>
              <text x={width - 12 * em} y={bottom + 30 * em} text-anchor="end">
                {t.settings[setting].label} <tspan font-weight={400} fill={faint}>{`(${t.units[name].long})`}</tspan>
              </text>
            </g>
            {own && <rect {...corner(own)} width={wide} height={high} rx={high / 2} fill="none" stroke={ink} />}
            {current && (
              <rect {...corner(current)} width={wide} height={high} fill="none" stroke={ink} stroke-width={2} />
            )}
          </svg>
        )}
        <div aria-live="polite">
          {current?.sample && (
            <Tooltip at={corner(current)} width={width}>
              <b>{words.square(amount(unit, current.sample.x), percent(current.curve.scenario.trucks))}</b>
              {!isOverloaded(current.sample) &&
                (isGain(current.sample.y) ? say.gains : say.loses)(lossText(current.sample))}{" "}
              {doubtsAbout(current.sample)}
            </Tooltip>
          )}
        </div>
      </div>
    </section>
  );
}
