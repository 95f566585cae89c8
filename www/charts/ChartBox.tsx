// A chart that fills its box, tells the value under the pointer or the keyboard's cursor, and can be clicked.
import { least } from "d3-array";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { Tooltip } from "../controls/Tooltip";
import type { Curve, Point, Sample } from "../engine/pkg/twolane";
import { t } from "../text";
import { describeSample, fullCurveName } from "../words/charts";
import type { Subject } from "./Drawing";
import { visible } from "./geometry";
import { useDrawing } from "./useDrawing";

export interface Pick {
  curve: Curve;
  sample: Sample;
}

interface Props {
  subject: Subject;
  isStale?: boolean;
  /** What a click does, in words and deed. */
  action?: { hint: string; run(pick: Pick): void } | undefined;
}

export function ChartBox({ subject, isStale, action }: Props): JSX.Element {
  const { chart } = subject;
  const box = useRef<HTMLDivElement>(null);
  const { geometry, layers, pointOf, isInside } = useDrawing(subject, box);
  const [cursor, setCursor] = useState<{ position: number; pointer?: Point }>();

  const curves = chart.kind === "sketch" ? [] : chart.curves;
  const picks = curves.flatMap((curve) => visible(chart, curve.samples).map((sample) => ({ curve, sample })));
  const current = cursor && picks[cursor.position];
  const placeOf = (sample: Sample): Point => ({ x: geometry.x.place(sample.x), y: geometry.y.place(sample.y) });

  const pickAt = (event: MouseEvent): Pick | undefined => {
    const pointer = pointOf(event);
    // Across counts for more, so that the point is one of the density pointed at.
    const distance = ({ x, y }: Point): number => Math.hypot(4 * (x - pointer.x), y - pointer.y);
    const nearest = isInside(pointer) ? least(picks, ({ sample }) => distance(placeOf(sample))) : undefined;
    setCursor(nearest && { position: picks.indexOf(nearest), pointer });
    return nearest;
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const stride = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (stride) setCursor({ position: ((cursor?.position ?? -stride) + stride + picks.length) % picks.length });
    else if (event.key === "Enter" && current) action?.run(current);
    else return;
    event.preventDefault();
  };

  const at = current && placeOf(current.sample);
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
      {layers(
        at && (
          <circle
            cx={at.x}
            cy={at.y}
            r={6 * geometry.em}
            fill="none"
            stroke={geometry.colours.ink}
            stroke-width={1.5}
          />
        ),
      )}
      <div aria-live="polite">
        {at && (
          <Tooltip at={cursor.pointer ?? at} width={geometry.width}>
            <b>{fullCurveName(current.curve)}</b>
            {describeSample(chart, current.curve, current.sample)}
            {action && <small>{t.chart.click(action.hint)}</small>}
          </Tooltip>
        )}
      </div>
    </div>
  );
}
