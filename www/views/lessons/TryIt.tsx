// The task after a timed lesson: its sliders, and whether it has been done.
import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { Slider, type SliderSetting } from "../../controls/Slider";
import { scenarioOf, scoped, type Typed } from "../../engine/links";
import type { Scenario } from "../../engine/pkg/twolane";
import type { Player } from "../../play/player";
import { change, link } from "../../state/link";
import { attempt, report } from "../../state/messages";
import { work } from "../../state/work";
import { t } from "../../text";
import { groupName } from "../../words/groups";
import { capitalised } from "../../words/rules";
import { note } from "./answers";
import type { TimedLesson } from "./lesson";
import { measuredOf, scenariosOf, startRoads } from "./scenarios";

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
  useEffect(() => {
    if (achieved.current) note(lesson.name, { achieved: achieved.current });
  }, [achieved.current]);
  return (
    <div class="outcome" role="status">
      {achieved.current ? (
        <p class="achieved">{achieved.current}</p>
      ) : (
        <p>
          {isSettling ? t.lessons.stillSettling : (lesson.overshoot?.(...measuredOf(readouts)) ?? t.lessons.notYet)}
        </p>
      )}
      {!achieved.current && <button onClick={() => player.skipAhead()}>{t.time.skipAhead}</button>}
    </div>
  );
}

/** The link's values for the lesson's sliders, if they make a road. */
export function triedSettings(lesson: TimedLesson): Typed {
  const given = Object.entries(scoped(link.value, "lesson"));
  const tried = Object.fromEntries(given.filter(([setting]) => lesson.controls.some((control) => control === setting)));
  try {
    scenariosOf(lesson, tried);
    return tried;
  } catch (error) {
    queueMicrotask(() => report(error));
    return {};
  }
}

export function TryIt({ lesson, player, seed }: Props): JSX.Element {
  const changes = triedSettings(lesson);
  const [scenario, key] = [scenarioOf({ ...lesson.settings, ...changes }), JSON.stringify(changes)];
  // Before the outcome is drawn, which must not judge the last setting's averages.
  useMemo(() => {
    const scenarios = scenariosOf(lesson, { seed, ...changes });
    if (player.step === 0) startRoads(player, scenarios);
    else player.match(scenarios, true);
  }, [key]);
  const achieved = work.answers.get(lesson.name)?.achieved;
  const set = (setting: SliderSetting, text: string): boolean =>
    attempt(() => scenariosOf(lesson, { ...changes, [setting]: text })) &&
    change({ [`lesson.${setting}`]: text }, true);
  return (
    <>
      <p>
        <b>{t.lessons.tryIt}</b> {t.lessons.each[lesson.name].tryThis}
      </p>
      <div class="sliders">
        {lesson.controls.map((setting) => (
          <Slider
            setting={setting}
            label={setting === "group" ? capitalised(groupName(scenario)) : undefined}
            scenario={scenario}
            onChange={(text) => set(setting, text)}
          />
        ))}
      </div>
      {Object.keys(changes).length > 0 ? (
        <Outcome key={key} lesson={lesson} player={player} scenario={scenario} />
      ) : (
        achieved && (
          <div class="outcome">
            <p class="achieved">{achieved}</p>
          </div>
        )
      )}
    </>
  );
}
