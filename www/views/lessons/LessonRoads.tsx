import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Player } from "../../play/player";
import { CloseUp } from "../../road/CloseUp";
import type { Permissions } from "../../road/gestures";
import { Hands } from "../../road/hands";
import { Readouts } from "../../road/Readouts";
import { Ring } from "../../road/Ring";
import type { Lesson } from "./lesson";

interface Props {
  lesson: Lesson;
  player: Player;
  permissions: Permissions | undefined;
}

export function LessonRoads({ lesson, player, permissions }: Props): JSX.Element {
  const roads = player.roads.value;
  const allHands = useMemo(() => roads.map((road) => new Hands(player, road)), [roads]);
  return (
    <div class={`lesson-roads count-${roads.length}`}>
      {allHands.map((hands, index) => (
        <section class="card" aria-label={lesson.roads[index]?.label}>
          <div class="card-bar">
            <h3>{lesson.roads[index]?.label}</h3>
            <Readouts road={hands.road} names={[...lesson.readouts, "step"]} system="road" />
          </div>
          <div class="pictures">
            <CloseUp hands={hands} permissions={permissions} />
            <Ring player={player} road={hands.road} inTruckFrame={!("steps" in lesson)} hasCloseUp />
          </div>
        </section>
      ))}
    </div>
  );
}
