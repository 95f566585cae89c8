// A chart that fills its box, tells the value under the pointer or the keyboard's cursor, and can be clicked.
import { least } from "d3-array";
import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { Tooltip } from "../controls/Tooltip";
import { useSize } from "../controls/useSize";
import type { Curve, Point, Sample } from "../engine/pkg/twolane";
import { boldness, colours, isPrinting, units } from "../state/preferences";
import { t } from "../text";
import { describeChart, describeSample, fullCurveName } from "../words/charts";
import { percent } from "../words/units";
import { withoutTrucks } from "./CurveLabels";
import { Drawing, geometryFor, type Subject } from "./Drawing";
import { visible } from "./geometry";

export interface Pick {
  curve: Curve;
  sample: Sample;
  /** The x value pointed at, which may lie between samples. */
  x: number;
}

interface Props {
  subject: Subject;
  isStale?: boolean;
  /** What a click does, in words and deed. */
  action?: { hint: string; run(pick: Pick): void } | undefined;
}

/** A smaller loss may be the curves' noise. */
const LEAST_LOSS = 0.02;
/** A wider chart would have tiny letters once it is scaled to the paper. */
const ON_PAPER = { width: 460, height: 320 };

export function ChartBox({ subject, isStale, action }: Props): JSX.Element {
  const { chart, overlay } = subject;
  const box = useRef<HTMLDivElement>(null);
  const onScreen = useSize(box);
  const isTooWide = isPrinting.value && chart.kind !== "sketch" && onScreen.width > ON_PAPER.width;
  const { width, height } = isTooWide ? ON_PAPER : onScreen;
  const [cursor, setCursor] = useState<{ position: number; pointer?: Point }>();
  const sheet = { width, height, em: boldness.value, colours: colours.value };
  const { geometry, drawing, description } = useMemo(() => {
    const geometry = geometryFor(subject, sheet);
    return {
      geometry,
      drawing: width > 0 && <Drawing subject={subject} geometry={geometry} />,
      description: describeChart(chart),
    };
  }, [chart, subject.leastTop, width, height, sheet.em, sheet.colours, units.value, t.locale]);

  const curves = chart.kind === "sketch" ? [] : chart.curves;
  const picks = curves.flatMap((curve) =>
    visible(chart, curve.samples).map((sample) => ({ curve, sample, x: sample.x })),
  );
  const current = cursor && picks[cursor.position];
  const pointOf = (sample: Sample): Point => ({ x: geometry.x.place(sample.x), y: geometry.y.place(sample.y) });

  const pickAt = (event: MouseEvent): Pick | undefined => {
    const { left = 0, top = 0 } = box.current?.getBoundingClientRect() ?? {};
    const [x, y] = [event.clientX - left, event.clientY - top];
    // Across counts for more, so that the point is one of the density pointed at.
    const nearest = least(picks, ({ sample }) => Math.hypot(4 * (pointOf(sample).x - x), pointOf(sample).y - y));
    const isInside =
      x >= geometry.left - 8 && x <= geometry.right + 8 && y >= geometry.top - 8 && y <= geometry.bottom + 8;
    setCursor(nearest && isInside ? { position: picks.indexOf(nearest), pointer: { x, y } } : undefined);
    return nearest && isInside ? { ...nearest, x: geometry.x.valueAt(x) } : undefined;
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const stride = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (stride) setCursor({ position: ((cursor?.position ?? -stride) + stride + picks.length) % picks.length });
    else if (event.key === "Enter" && current) action?.run(current);
    else return;
    event.preventDefault();
  };

  const free = current?.curve.role === "main" ? withoutTrucks(chart)?.(current.sample.x) : undefined;
  const loss = current && free ? 1 - current.sample.y / free : 0;
  const viewBox = `0 0 ${width} ${height}`;
  const at = current && pointOf(current.sample);
  return (
    <div
      ref={box}
      class={`chart${isStale ? " stale" : ""}${action ? " clickable" : ""}`}
      role="group"
      aria-label={t.chart.name(action?.hint)}
      tabIndex={picks.length > 0 ? 0 : undefined}
      onKeyDown={onKeyDown}
      onPointerMove={pickAt}
      onPointerLeave={() => setCursor(undefined)}
      onBlur={() => setCursor(undefined)}
      onClick={(event) => {
        const pick = pickAt(event);
        if (pick && !isStale) action?.run(pick);
      }}
    >
      <svg viewBox={viewBox} role="img" aria-label={description}>
        {drawing}
      </svg>
      {/* What moves has a layer of its own, so that the curves need no repainting. */}
      <svg class="overlay" viewBox={viewBox} aria-hidden="true">
        {width > 0 && overlay?.(geometry)}
        {at && (
          <circle cx={at.x} cy={at.y} r={6 * sheet.em} fill="none" stroke={sheet.colours.ink} stroke-width={1.5} />
        )}
      </svg>
      <div aria-live="polite">
        {at && (
          <Tooltip at={cursor.pointer ?? at} width={width}>
            <b>{fullCurveName(current.curve)}</b>
            {describeSample(chart, current.curve, current.sample)}{" "}
            {loss >= LEAST_LOSS && t.diagram.lostAt(percent(loss))}
            {action && <small>{t.chart.click(action.hint)}</small>}
          </Tooltip>
        )}
      </div>
    </div>
  );
}
