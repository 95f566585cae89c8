// A chart that fills its box, tells the value under the pointer or the keyboard's cursor, and can be clicked.
import { least } from "d3-array";
import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { useSize } from "../controls/useSize";
import type { Curve, Sample } from "../engine/types";
import { boldness, isDark, units } from "../state/preferences";
import { describeChart, describeSample } from "./describe";
import { Drawing, frameFor, type Subject } from "./Drawing";
import { visible } from "./frame";
import { DARK, LIGHT } from "./look";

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

export function ChartBox({ subject, isStale, action }: Props): JSX.Element {
  const { chart } = subject;
  const box = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(box);
  const [cursor, setCursor] = useState<number>();
  const canvas = { width, height, em: boldness.value, inks: isDark.value ? DARK : LIGHT };
  const [frame, drawing] = useMemo(() => {
    const frame = frameFor(subject, canvas);
    return [frame, <Drawing subject={subject} frame={frame} />];
  }, [chart, subject.overlay, width, height, canvas.em, canvas.inks, units.value]);

  const picks =
    chart.kind === "sketch"
      ? []
      : chart.curves.flatMap((curve) =>
          visible(chart, curve.samples).map((sample) => ({ curve, sample, x: sample.x })),
        );
  const current = cursor === undefined ? undefined : picks[cursor];

  const pickAt = (event: MouseEvent): Pick | undefined => {
    const { left = 0, top = 0 } = box.current?.getBoundingClientRect() ?? {};
    const [x, y] = [event.clientX - left, event.clientY - top];
    const nearest = least(picks, ({ sample }) => Math.hypot(frame.x.place(sample.x) - x, frame.y.place(sample.y) - y));
    const isInside = x >= frame.left - 8 && x <= frame.right + 8 && y >= frame.top - 8 && y <= frame.bottom + 8;
    setCursor(nearest && isInside ? picks.indexOf(nearest) : undefined);
    return nearest && isInside ? { ...nearest, x: frame.x.valueAt(x) } : undefined;
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const stride = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (stride) setCursor(((cursor ?? -stride) + stride + picks.length) % picks.length);
    else if (event.key === "Enter" && current) action?.run(current);
    else return;
    event.preventDefault();
  };

  const at = current && { x: frame.x.place(current.sample.x), y: frame.y.place(current.sample.y) };
  return (
    <div
      ref={box}
      class={`chart${isStale ? " stale" : ""}${action ? " clickable" : ""}`}
      role="group"
      aria-label={`Chart. Arrow keys read its points.${action ? ` Enter ${action.hint}.` : ""}`}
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
      <svg width={width} height={height} role="img" aria-label={describeChart(chart)}>
        {width > 0 && drawing}
        {at && (
          <circle cx={at.x} cy={at.y} r={6 * canvas.em} fill="none" stroke={canvas.inks.text} stroke-width={1.5} />
        )}
      </svg>
      <div aria-live="polite">
        {at && (
          <p
            class="tooltip"
            style={{
              top: at.y - 12,
              ...(at.x > width / 2 ? { right: Math.max(0, width - at.x - 30) } : { left: Math.max(0, at.x - 30) }),
            }}
          >
            <b>{current.curve.label}</b> {describeSample(chart, current.sample)}
            {action && <small>A click {action.hint}</small>}
          </p>
        )}
      </div>
    </div>
  );
}
