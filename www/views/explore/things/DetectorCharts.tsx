// What a detector has counted, minute by minute and lane by lane.
import { max } from "d3-array";
import { scaleLinear } from "d3-scale";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { SWATCH } from "../../../charts/geometry";
import { seriesLook } from "../../../charts/look";
import { Marker, Swatch } from "../../../charts/Plot";
import { useSize } from "../../../controls/useSize";
import { stepSeconds } from "../../../engine/catalogue";
import type { LaneMinute, Minute } from "../../../engine/pkg/twolane";
import type { Road } from "../../../play/road";
import { boldness, colours } from "../../../state/preferences";
import { t } from "../../../text";
import { TYPE_SIZE } from "../../../theme/type";
import { conversion, formatted } from "../../../words/units";

const SHOWN_MINUTES = 20;
const SHORTEST_AXIS_MINUTES = 5;

interface Props {
  title: string;
  minutes: Minute[];
  valueOf: (lane: LaneMinute) => number | null;
}

function MinuteChart({ title, minutes, valueOf }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(box);
  const em = boldness.value;
  const palette = colours.value;
  const lanes = (minutes[0]?.lanes ?? []).map((_, lane) =>
    minutes.flatMap(({ end_step, lanes }) => {
      const value = lanes[lane] ? valueOf(lanes[lane]) : null;
      return value === null ? [] : [{ minute: (end_step * stepSeconds) / 60, value }];
    }),
  );
  const [first = 0, last = 0] = [minutes[0], minutes.at(-1)].map((it) => ((it?.end_step ?? 0) * stepSeconds) / 60);
  const x = scaleLinear([first, Math.max(last, first + SHORTEST_AXIS_MINUTES)], [36 * em, width - 52 * em]);
  const y = scaleLinear([0, max(lanes.flat(), ({ value }) => value) || 1], [height - 17 * em, 24 * em]).nice(3);
  const latest = lanes.map((points) => formatted(points.at(-1)?.value ?? 0, 0, 1));
  return (
    <div class="minute-chart" ref={box}>
      <svg role="img" aria-label={t.detector.describe(title, latest)} font-size={TYPE_SIZE * em} fill={palette.faint}>
        <text y={12 * em} fill={palette.ink} font-weight={600}>
          {title}
        </text>
        {y.ticks(height > 110 * em ? 3 : 1).map((tick) => (
          <>
            <path d={`M${30 * em} ${y(tick)}H${width - 46 * em}`} stroke={palette.line} />
            <text x={26 * em} y={y(tick) + 4 * em} text-anchor="end">
              {tick}
            </text>
          </>
        ))}
        {x.ticks(4).map((tick) => (
          <text x={x(tick)} y={height - 3} text-anchor="middle">
            {tick}
          </text>
        ))}
        <text x={width} y={height - 3} text-anchor="end">
          {t.detector.minutes}
        </text>
        {lanes.map((points, lane) => {
          const look = seriesLook(lane, palette);
          const line = points.map(({ minute, value }) => `${x(minute)},${y(value)}`).join(" ");
          return (
            <g>
              <polyline
                points={line}
                fill="none"
                stroke={look.colour}
                stroke-width={1.5 * em}
                stroke-dasharray={look.dash}
              />
              {points.map(({ minute, value }) => (
                <Marker look={look} x={x(minute)} y={y(value)} radius={2.4 * em} fill={look.colour} />
              ))}
            </g>
          );
        })}
      </svg>
    </div>
  );
}

export function DetectorCharts({ road, index }: { road: Road; index: number }): JSX.Element {
  const minutes = road.detectors.value.find(({ thing }) => thing === index)?.minutes.slice(-SHOWN_MINUTES) ?? [];
  const last = minutes.at(-1);
  const { factor, name } = conversion("cells_per_step");
  if (!last) return <p class="hint">{t.detector.waiting}</p>;
  return (
    <>
      <div class="minute-charts">
        <MinuteChart title={t.detector.counts} minutes={minutes} valueOf={({ cars, trucks }) => cars + trucks} />
        <MinuteChart
          title={t.detector.speeds(t.units[name].short)}
          minutes={minutes}
          valueOf={({ speed }) => speed && speed * factor}
        />
      </div>
      <ul class="legend">
        {last.lanes.map(({ cars, trucks }, lane) => (
          <li>
            <svg width={SWATCH} height={12} viewBox={`0 -6 ${SWATCH} 12`} aria-hidden="true">
              <Swatch look={seriesLook(lane, colours.value)} em={1} withMarker />
            </svg>
            {t.detector.lastMinute(t.things.lane(lane, last.lanes.length), cars, trucks)}
          </li>
        ))}
      </ul>
    </>
  );
}
