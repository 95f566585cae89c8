import { range } from "d3-array";
import type { JSX } from "preact";
import type { ChallengeName } from "../../../engine/pkg/twolane";
import { work } from "../../../state/work";
import { t } from "../../../text";

export const MOST_STARS = 3;

/** Those that a challenge has earned so far, or else `count`. */
export function Stars({
  of,
  count = (of && work.stars.get(of)) ?? 0,
}: {
  of?: ChallengeName;
  count?: number;
}): JSX.Element {
  return (
    <span class="stars" role="img" aria-label={t.challenges.stars(count)}>
      {range(MOST_STARS).map((star) => (
        <svg viewBox="-11 -11 22 22" class={star < count ? "earned" : undefined}>
          <path d="M0-9.5 2.9-3.3 9.5-2.6 4.6 2.1 5.9 8.8 0 5.5-5.9 8.8-4.6 2.1-9.5-2.6-2.9-3.3z" />
        </svg>
      ))}
    </span>
  );
}
