import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Player } from "../../play/player";
import { CloseUp } from "../../road/CloseUp";
import { Averages, UnseenOutputs } from "../../road/Readouts";
import { RoadActions } from "../../road/roadActions";
import { CaptionedSpaceTime } from "../../road/SpaceTime";
import { t } from "../../text";
import type { Lesson } from "./lesson";
import type { PairTrials } from "./pairTrials";

interface Props {
  lesson: Lesson;
  player: Player;
  trials: PairTrials | undefined;
  hasStarted: boolean;
}

export function LessonRoads({ lesson, player, trials, hasStarted }: Props): JSX.Element {
  const roads = player.roads.value;
  const allActions = useMemo(() => roads.map((road) => new RoadActions(player, road)), [roads]);
  const kind = trials ? "pair" : "needsThePast" in lesson ? "with-past" : "";
  return (
    <div class={`lesson-roads count-${roads.length} ${kind}`}>
      {allActions.map((actions, index) => {
        const label = t.lessons.each[lesson.name].roads[index];
        return (
          <section class="card" aria-label={label}>
            <div class="card-bar">
              <h3>{label}</h3>
              {lesson.readouts.length > 0 && <Averages road={actions.road} metrics={lesson.readouts} />}
              <UnseenOutputs road={actions.road} />
            </div>
            <div class="pictures">
              <CloseUp
                actions={actions}
                permissions={hasStarted ? trials?.permissions : undefined}
                annotate={trials?.numberCells}
              />
              {!trials && <CaptionedSpaceTime actions={actions} />}
            </div>
          </section>
        );
      })}
    </div>
  );
}
