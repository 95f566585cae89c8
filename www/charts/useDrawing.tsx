// A chart drawn to the size of its box.
import type { ComponentChildren, JSX, RefObject } from "preact";
import { useMemo } from "preact/hooks";
import { useSize } from "../controls/useSize";
import type { Point } from "../engine/pkg/twolane";
import { boldness, colours, isPrinting, units } from "../state/preferences";
import { t } from "../text";
import { describeChart } from "../words/charts";
import { Drawing, geometryFor, type Subject } from "./Drawing";
import type { ChartGeometry } from "./geometry";

/** A wider chart would have tiny letters once it is scaled to the paper. */
const ON_PAPER = { width: 460, height: 320 };
/** A pointer this near to the axes' box is in it. */
const LEEWAY = 8;

interface Drawn {
  geometry: ChartGeometry;
  /** The chart, with `marks` on top. */
  layers: (marks: ComponentChildren) => JSX.Element;
  pointOf: (event: MouseEvent) => Point;
  isInside: (point: Point) => boolean;
}

export function useDrawing(subject: Subject, box: RefObject<HTMLElement | null>): Drawn {
  const { chart, overlay } = subject;
  const onScreen = useSize(box);
  const isTooWide = isPrinting.value && chart.kind !== "sketch" && onScreen.width > ON_PAPER.width;
  const { width, height } = isTooWide ? ON_PAPER : onScreen;
  const sheet = { width, height, em: boldness.value, colours: colours.value };
  const { geometry, drawing, description } = useMemo(() => {
    const geometry = geometryFor(subject, sheet);
    return {
      geometry,
      drawing: width > 0 && <Drawing subject={subject} geometry={geometry} />,
      description: describeChart(chart),
    };
  }, [chart, subject.leastTop, width, height, sheet.em, sheet.colours, units.value, t.locale]);
  const { left, right, top, bottom } = geometry;
  const viewBox = `0 0 ${width} ${height}`;
  return {
    geometry,
    layers: (marks) => (
      <>
        <svg viewBox={viewBox} role="img" aria-label={description}>
          {drawing}
        </svg>
        {/* What moves has a layer of its own, so that the curves need no repainting, nor the page a layout. */}
        <div class="overlay" aria-hidden="true">
          <svg viewBox={viewBox}>
            {width > 0 && overlay?.(geometry)}
            {marks}
          </svg>
        </div>
      </>
    ),
    pointOf: ({ clientX, clientY }) => {
      const corner = box.current?.getBoundingClientRect();
      return { x: clientX - (corner?.left ?? 0), y: clientY - (corner?.top ?? 0) };
    },
    isInside: ({ x, y }) => x >= left - LEEWAY && x <= right + LEEWAY && y >= top - LEEWAY && y <= bottom + LEEWAY,
  };
}
