import type { JSX } from "preact";
import { SWATCH } from "../../charts/geometry";
import { seriesLook } from "../../charts/look";
import { Swatch } from "../../charts/Plot";
import { colours } from "../../state/preferences";
import { roadLetter } from "../../words/charts";

export function RoadBadge({ index }: { index: number }): JSX.Element {
  return (
    <span class="badge">
      {roadLetter(index)}
      <svg width={SWATCH} height={12} viewBox={`0 -6 ${SWATCH} 12`} aria-hidden="true">
        <Swatch look={seriesLook(index, colours.value)} em={1} withMarker />
      </svg>
    </span>
  );
}
