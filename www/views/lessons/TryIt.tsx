// The task after a timed lesson: its sliders, and whether it has been done.
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { Slider } from "../../controls/Slider";
import { scenarioOf, type Typed } from "../../engine/links";
import type { Scenario } from "../../engine/pkg/twolane";
import type { Player } from "../../play/player";
import { attempt } from "../../state/messages";
import { t } from "../../text";
import type { TimedLesson } from "./lesson";
import { measuredOf, scenariosOf } from "./scenarios";

interface Props {
  lesson: TimedLesson;
  player: Player;
  seed: string;
}

/** Nothing is judged before the roads have settled, as they still carry the last setting's queues. */
function Outcome({ lesson, player, scenario }: Omit<Props, "seed"> & { scenario: Scenario }): JSX.Element {
  const readouts = player.roads.value.map((road) => road.readout.value);
  const isSettling = readouts.some(({ settling }) => settling === "drifting");
  const achieved = useRef<string | false>(false);
  achieved.current ||= !isSettling && lesson.achievement(scenario, ...measuredOf(readouts));
  return (
    <div class="outcome" role="status">
      {achieved.current ? (
        <p class="achieved">{achieved.current}</p>
      ) : (
        <p>{isSettling ? t.lessons.stillSettling : t.lessons.notYet}</p>
      )}
      {!achieved.current && <button onClick={() => player.skipAhead()}>{t.time.skipAhead}</button>}
    </div>
  );
}

export function TryIt({ lesson, player, seed }: Props): JSX.Element {
  const [changes, setChanges] = useState<Typed>({});
  const scenario = scenarioOf({ ...lesson.settings, ...changes });
  const set = (more: Typed): boolean =>
    attempt(() => {
      player.match(scenariosOf(lesson, { seed, ...changes, ...more }), true);
      setChanges({ ...changes, ...more });
    });
  return (
    <>
      <p>
        <b>{t.lessons.tryIt}</b> {t.lessons.each[lesson.name].tryThis}
      </p>
      <div class="sliders">
        {lesson.controls.map((setting) => (
          <Slider setting={setting} scenario={scenario} onChange={(text) => set({ [setting]: text })} />
        ))}
      </div>
      {Object.keys(changes).length > 0 && (
        <Outcome key={JSON.stringify(changes)} lesson={lesson} player={player} scenario={scenario} />
      )}
    </>
  );
}
