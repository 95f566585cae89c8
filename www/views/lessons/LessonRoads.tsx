// The pictures of a timed lesson: each road's close-up and past, their keys, and in the end perhaps a chart.
import type { JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import type { Scenario } from "../../engine/pkg/twolane";
import type { Player } from "../../play/player";
import { CloseUp } from "../../road/CloseUp";
import { Legend } from "../../road/Legend";
import { Averages, UnseenOutputs } from "../../road/Readouts";
import { RoadActions } from "../../road/roadActions";
import { SpaceTime } from "../../road/SpaceTime";
import { spaceTimeCaptions, spaceTimeKey } from "../../road/spaceTimeLabels";
import { colours, isCompact, isNarrow, isPrinting } from "../../state/preferences";
import { t } from "../../text";
import type { TimedLesson } from "./lesson";
import { LessonDiagram } from "./LessonDiagram";
import { followAMember } from "./scenarios";
import { WeavingGains } from "./WeavingGains";

/** On a laptop. Fewer would show a busy road as three or four cars. */
const USUAL_CELLS_IN_VIEW = 34;
const MOST_ROADS_WITH_PAST = 2;

function hasTrucks({ trucks, single_truck }: Scenario): boolean {
  return trucks > 0 || single_truck;
}

function hasQueues(scenario: Scenario): boolean {
  return hasTrucks(scenario) || scenario.things.length > 0;
}

function Past({ actions, lesson }: { actions: RoadActions; lesson: TimedLesson }): JSX.Element {
  const scenario = actions.road.scenario.value;
  const absent = [!hasTrucks(scenario) && t.closeUp.legend.truck, !hasQueues(scenario) && t.marks.key.tail];
  const key = spaceTimeKey(colours.value, scenario.group > 0).filter(({ words }) => !absent.includes(words));
  return (
    <figure class="pane past">
      <figcaption>
        <span>{spaceTimeCaptions(scenario).titleAndCaption}</span>
        <ul class="legend">
          {key.map(({ words, ...style }) => (
            <li>
              <i class="swatch" style={style} />
              {words}
            </li>
          ))}
        </ul>
      </figcaption>
      <SpaceTime actions={actions} comparison={lesson.comparesWithRealJam ? t.ruler.realJam : undefined} />
    </figure>
  );
}

interface Props {
  lesson: TimedLesson;
  player: Player;
  isAtTheTask: boolean;
}

export function LessonRoads({ lesson, player, isAtTheTask }: Props): JSX.Element {
  const roads = player.roads.value;
  const allActions = useMemo(() => roads.map((road) => new RoadActions(player, road)), [roads]);
  const cells = (lesson.cellsInView ?? USUAL_CELLS_IN_VIEW) * (isNarrow.value ? 0.4 : isCompact.value ? 0.7 : 1);
  useLayoutEffect(() => {
    for (const road of roads) road.closeUp.fewest_cells = cells;
    player.wake();
  }, [roads, cells]);
  useLayoutEffect(() => {
    if (lesson.followsAMember) followAMember(roads);
  }, [roads]);
  const names = t.lessons.each[lesson.name].roads;
  const ending = isAtTheTask && !isPrinting.value ? lesson.endsWith : undefined;
  const showsPast = !ending && roads.length <= MOST_ROADS_WITH_PAST;
  const kind = ending ? "with-diagram" : lesson.needsThePast ? "with-past" : "";
  const last = roads.at(-1)?.scenario.value;
  return (
    <div class={`lesson-roads timed count-${roads.length} ${kind}`}>
      {allActions.map((actions, index) => (
        <section class="card" aria-label={names[index]}>
          <div class="card-bar">
            <h3>{names[index]}</h3>
            <Averages road={actions.road} metrics={lesson.readouts} />
            <UnseenOutputs road={actions.road} />
          </div>
          <div class="pictures">
            <CloseUp actions={actions} />
            {showsPast && <Past actions={actions} lesson={lesson} />}
          </div>
        </section>
      ))}
      {lesson.endsWith === "diagram" && <LessonDiagram roads={roads} names={names} isShown={ending === "diagram"} />}
      {ending === "gains" && <WeavingGains roads={roads} />}
      {last && <Legend scenario={last} showsTruck={hasTrucks(last)} showsQueue={hasQueues(last)} />}
    </div>
  );
}
