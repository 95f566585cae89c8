// What the counting lesson shows: the road with its line, the diagram, and the table of counts.
import type { JSX } from "preact";
import { useCallback, useMemo } from "preact/hooks";
import { factorSpeed } from "../../../charts/diagram/Product";
import type { CloseUpNotes, Unit } from "../../../engine/pkg/twolane";
import type { Player } from "../../../play/player";
import { CloseUp } from "../../../road/CloseUp";
import type { Lettering } from "../../../road/lettering";
import { UnseenOutputs } from "../../../road/Readouts";
import { RoadActions } from "../../../road/roadActions";
import { isPrinting } from "../../../state/preferences";
import { t } from "../../../text";
import { amount, conversion, density } from "../../../words/units";
import { CountingChart } from "./CountingChart";
import { type Counts, MINUTE, passedSoFar } from "./counts";

const words = t.lessons.each.counting;

/** On paper it is for the student to fill in. */
function CountTable({ counts }: { counts: Counts }): JSX.Element {
  const done = isPrinting.value ? [] : counts.done.value;
  const unitOf = (unit: Unit): string => t.units[conversion(unit).name].short;
  const number = (unit: Unit, value: number): string | undefined => amount(unit, value).split("\u00a0")[0];
  const head = (name: string, unit: string): JSX.Element => (
    <th scope="col">
      {name} <small>{unit}</small>
    </th>
  );
  return (
    <table class="count-table">
      <thead>
        <tr>
          {head(t.slopes.howMany, unitOf("vehicles_per_cell"))}
          {head(`× ${t.slopes.howFast}`, unitOf("cells_per_step"))}
          {head(`≈ ${words.product}`, unitOf("vehicles_per_step_per_lane"))}
          {head(words.passed, words.inAMinute)}
          {head(words.flow, unitOf("vehicles_per_step_per_lane"))}
        </tr>
      </thead>
      <tbody>
        {counts.lesson.densities.map((density, round) => {
          const count = done[round];
          return (
            <tr>
              <th scope="row">{number("vehicles_per_cell", density)}</th>
              <td>{count && factorSpeed(count.speed).split("\u00a0")[0]}</td>
              <td>{count && number("vehicles_per_step_per_lane", count.density * count.speed)}</td>
              <td>{count?.passed}</td>
              <td>{count && number("vehicles_per_step_per_lane", count.passed / MINUTE)}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

export function CountingPictures({ counts, player }: { counts: Counts; player: Player }): JSX.Element {
  const { road } = counts;
  const actions = useMemo(() => new RoadActions(player, road), [road]);
  const phase = counts.phase.value;
  // The student's own count comes first.
  const showsCount = !isPrinting.value && (phase === "counted" || (phase === "counting" && counts.round.value > 0));
  const drawLine = useCallback(
    (lettering: Lettering, { things }: CloseUpNotes): void => {
      const { em, colours } = lettering;
      for (const { place } of things) {
        const ends = [place.y - 4 * em, place.y + place.height].map((y) => ({ x: place.x, y }));
        lettering.line(ends, colours.paint, 3);
        const text = showsCount ? words.soFar(passedSoFar(road.engine)) : words.line;
        lettering.tag(text, { x: place.x, y: place.y - 11 * em }, colours.paper, colours.ink);
      }
    },
    [showsCount],
  );
  const isFree = phase === "free" && !isPrinting.value;
  return (
    <div class={isFree ? "lesson-roads counting free" : "lesson-roads counting"}>
      <section class="card" aria-label={words.roads[0]}>
        <div class="card-bar">
          <h3>
            {words.roads[0]}, {density(road.scenario.value.density)}
          </h3>
          <UnseenOutputs road={road} />
        </div>
        <CloseUp actions={actions} annotate={drawLine} isOnlyPicture />
      </section>
      <section class="card" aria-label={words.diagram}>
        <div class="card-head">
          <h3>{words.diagram}</h3>
          {isFree && <p>{words.key}</p>}
        </div>
        <div class="count-results">
          <CountingChart counts={counts} />
          <CountTable counts={counts} />
        </div>
      </section>
    </div>
  );
}
