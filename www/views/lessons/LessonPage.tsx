// One lesson, in three parts: predict, run, explain.
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Slider } from "../../controls/settings";
import { PlayButton, reseed } from "../../controls/Transport";
import { type Changes, changed } from "../../engine/links";
import { useRoadOffers } from "../../export/roads";
import { Player } from "../../play/player";
import { PageLink } from "../../shell/PageLink";
import { useShortcuts } from "../../shell/shortcuts";
import { attempt } from "../../state/messages";
import { isNarrow, prefersStillness } from "../../state/preferences";
import { LESSONS } from "./course";
import type { Conclusion, Lesson, TimedLesson } from "./lesson";
import { LessonRoads } from "./LessonRoads";
import { PairControls, PairRun } from "./PairRun";
import { PairTrials } from "./pairTrials";
import { TimedRun } from "./TimedRun";

function scenariosOf(lesson: Lesson, changes: Changes): string[] {
  return lesson.roads.map((road) => changed(lesson.scenario, { ...changes, ...road.changes }).text);
}

interface PartProps {
  title: string;
  /** A part that replaces another takes the focus, and on a small screen scrolls to this place. */
  arrivesAt?: ScrollLogicalPosition;
  children: ComponentChildren;
}

function Part({ title, arrivesAt, children }: PartProps): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    if (!arrivesAt) return;
    heading.current?.focus({ preventScroll: true });
    heading.current?.parentElement?.scrollIntoView({ block: arrivesAt });
  }, [title]);
  return (
    <div class="part">
      <h3 ref={heading} tabIndex={-1}>
        {title}
      </h3>
      {children}
    </div>
  );
}

function Experiment({ lesson, player, seed }: { lesson: TimedLesson; player: Player; seed: string }): JSX.Element {
  const [changes, setChanges] = useState<Changes>({ seed });
  const { values } = changed(lesson.scenario, changes);
  const set = (more: Changes): boolean =>
    attempt(() => {
      player.match(scenariosOf(lesson, { ...changes, ...more }), true);
      setChanges({ ...changes, ...more });
    });
  return (
    <>
      <p>
        <b>Try it.</b> {lesson.tryThis}
      </p>
      {lesson.controls.map((name) => (
        <Slider name={name} value={values[name]} onChange={(text) => set({ [name]: text })} />
      ))}
    </>
  );
}

function useLessonPlayer(lesson: Lesson, seed: string): [Player, PairTrials | undefined] {
  const [player, trials] = useMemo(() => {
    const player = new Player();
    player.playing.value = false;
    player.restart(scenariosOf(lesson, { seed }));
    const [road] = player.roads.peek();
    return [player, road && "concludeFromPair" in lesson ? new PairTrials(player, road) : undefined];
  }, []);
  useLayoutEffect(() => {
    const endings = [player.show(), trials && player.roads.peek()[0]?.readout.subscribe(() => trials.observe())];
    return () => {
      endings.forEach((end) => end?.());
      player.restart([]);
    };
  }, []);
  useRoadOffers(player);
  return [player, trials];
}

export function LessonPage({ lesson, seed }: { lesson: Lesson; seed: string }): JSX.Element {
  const [player, trials] = useLessonPlayer(lesson, seed);
  const [prediction, setPrediction] = useState<number>();
  const [conclusion, setConclusion] = useState<Conclusion>();
  const number = LESSONS.indexOf(lesson) + 1;
  const next = LESSONS[number];
  useShortcuts(prediction === undefined ? {} : { play: () => player.setPlaying(!player.playing.peek()) });
  useLayoutEffect(() => {
    scrollTo(0, 0);
  }, []);
  const onConcluded = (reached: Conclusion): void => {
    setConclusion(reached);
    if (prefersStillness.peek()) player.setPlaying(false);
  };

  return (
    <article class="lesson">
      <div class="lead">
        <p class="kicker">
          Lesson {number} of {LESSONS.length}
        </p>
        <h2>{lesson.title}</h2>
        {!conclusion && <p class="caption">{lesson.setting}</p>}
      </div>
      <LessonRoads
        lesson={lesson}
        player={player}
        permissions={prediction === undefined ? undefined : trials?.permissions}
      />
      {prediction === undefined ? (
        <Part title={lesson.question}>
          <div class="options">
            {lesson.options.map((option, position) => (
              <button onClick={() => setPrediction(position)}>{option}</button>
            ))}
          </div>
          <p class="hint">Make a prediction, and the road starts.</p>
        </Part>
      ) : !conclusion ? (
        <Part
          title={`You predict: ${lesson.options[prediction] ?? ""}`}
          arrivesAt={trials || !isNarrow.value ? "nearest" : "start"}
        >
          {"steps" in lesson ? (
            <TimedRun lesson={lesson} player={player} onConcluded={onConcluded} />
          ) : (
            trials && <PairRun lesson={lesson} player={player} trials={trials} onConcluded={onConcluded} />
          )}
        </Part>
      ) : (
        <Part
          title={`${prediction === conclusion.answer ? "You were right" : "Not quite. The answer is"}: ${lesson.options[conclusion.answer] ?? ""}`}
          arrivesAt="nearest"
        >
          <p class="finding">{conclusion.finding}</p>
          <p>
            {conclusion.answer === lesson.usualAnswer
              ? lesson.why
              : `This run was unusual. Most give: ${lesson.options[lesson.usualAnswer] ?? ""} Try another seed.`}
          </p>
          {"steps" in lesson ? (
            <Experiment lesson={lesson} player={player} seed={seed} />
          ) : (
            trials && <PairControls trials={trials} />
          )}
          <div class="buttons">
            <PlayButton player={player} />
            {"steps" in lesson && <button onClick={reseed}>New seed</button>}
            <PageLink class="button" changes={next ? { lesson: next.name } : { view: "compare" }}>
              {next ? "Next lesson" : "On to Compare"}
            </PageLink>
          </div>
        </Part>
      )}
    </article>
  );
}
