// The picture of a race: a track for each road, on one scale.
import type { JSX } from "preact";
import { seriesLook } from "../../charts/look";
import { colours } from "../../state/preferences";
import { t } from "../../text";
import { roadLetter } from "../../words/charts";

export interface Track {
  /** As a share of the track. */
  car: number | undefined;
  amount: string;
  isLeading: boolean;
}

interface Props {
  caption: string;
  tracks: Track[];
  note: string;
  isLuck: boolean;
}

function CarIcon(): JSX.Element {
  return (
    <svg class="racer" viewBox="0 0 26 13" aria-hidden="true">
      <rect width="26" height="13" rx="5" />
      <path d="M5 2.5h3v8H5zM15.5 2h3.5q2 4.5 0 9h-3.5z" />
    </svg>
  );
}

export function Tracks({ caption, tracks, note, isLuck }: Props): JSX.Element {
  return (
    <figure class="race">
      <figcaption>
        <b>{t.race.title}</b> {caption}
      </figcaption>
      <ol>
        {tracks.map(({ car, amount, isLeading }, index) => (
          <li class={isLeading ? "leading" : undefined} style={{ "--series": seriesLook(index, colours.value).colour }}>
            <b>
              <span class="unseen">{t.compare.road(roadLetter(index))}</span>
              <span aria-hidden="true">{roadLetter(index)}</span>
            </b>
            <div class="course" aria-hidden="true">
              {car !== undefined && (
                <i class="trail" style={{ "--at": car }}>
                  <CarIcon />
                </i>
              )}
            </div>
            <span class="amount">{amount}</span>
          </li>
        ))}
      </ol>
      <p class={isLuck ? "note luck" : "note"}>{note}</p>
    </figure>
  );
}
