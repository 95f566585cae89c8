// One lesson, in three parts: predict, run, explain.
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { PageLink } from "../../controls/PageLink";
import { useShortcuts } from "../../controls/shortcuts";
import { PlayButton } from "../../controls/Transport";
import { replacingScope } from "../../engine/links";
import { fresh_seed } from "../../engine/pkg/twolane";
import { useOffer } from "../../export/offers";
import { Player } from "../../play/player";
import { useRoadOffers } from "../../road/roadFiles";
import { change, link } from "../../state/link";
import { attempt } from "../../state/messages";
import { isNarrow, isPrinting, prefersStillness } from "../../state/preferences";
import { workDialog } from "../../state/work";
import { t } from "../../text";
import { answersFile, note, saveAnswers } from "./answers";
import { CountingPictures } from "./counting/CountingPictures";
import { CountingRun } from "./counting/CountingRun";
import { CountingTask } from "./counting/CountingTask";
import { Counts } from "./counting/counts";
import { LESSONS } from "./course";
import { type EarlierResult, replay } from "./earlierResult";
import type { Conclusion, Lesson } from "./lesson";
import { LessonRoads } from "./LessonRoads";
import { PairPictures } from "./plug/PairPictures";
import { PairControls, PairRun } from "./plug/PairRun";
import { PairTrials } from "./plug/pairTrials";
import { scenariosOf, startRoads } from "./scenarios";
import { TimedRun } from "./TimedRun";
import { triedSettings, TryIt } from "./TryIt";
import { Worksheet } from "./Worksheet";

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

function useLessonPlayer(lesson: Lesson, seed: string): [Player, PairTrials | undefined] {
  const [player, trials] = useMemo(() => {
    const player = new Player();
    player.playing.value = false;
    startRoads(player, scenariosOf(lesson, { seed }));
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

interface Props {
  lesson: Lesson;
  seed: string;
  earlier: EarlierResult | undefined;
  onAgain: () => void;
}

export function LessonPage({ lesson, seed, earlier, onAgain }: Props): JSX.Element {
  const [player, trials] = useLessonPlayer(lesson, seed);
  const counts = useMemo(() => {
    const [road] = player.roads.peek();
    return road && "concludeFromCounts" in lesson ? new Counts(player, road, lesson) : undefined;
  }, []);
  const [prediction, setPrediction] = useState(earlier?.prediction);
  const [conclusion, setConclusion] = useState(() => earlier && replay(earlier, lesson, player, trials, counts));
  const number = LESSONS.indexOf(lesson) + 1;
  const words = t.lessons.each[lesson.name];
  const option = (position: number): string => words.options[position] ?? "";
  const next = LESSONS[number];
  // A link with settings for the task opens at the task.
  const isOnlyTrying = "steps" in lesson && !conclusion && Object.keys(triedSettings(lesson)).length > 0;
  const hasStarted = prediction !== undefined || isOnlyTrying;
  // The task's sliders change the road that the caption describes.
  const isAsDescribed = !conclusion && !isOnlyTrying;
  const untried = replacingScope(link.value, "lesson");
  useLayoutEffect(() => {
    if (!isOnlyTrying) return;
    setPrediction(undefined);
    player.setPlaying(!prefersStillness.peek());
    return () => {
      if (player.roads.peek().length > 0) startRoads(player, scenariosOf(lesson, { seed }));
      player.setPlaying(false);
    };
  }, [isOnlyTrying]);
  useOffer({ title: t.worksheet.file, files: { txt: answersFile } });
  useShortcuts(!hasStarted ? {} : { play: () => player.setPlaying(!player.playing.peek()) });
  useLayoutEffect(() => {
    scrollTo(0, 0);
    if (earlier) player.setPlaying(!prefersStillness.peek());
  }, []);
  const doAgain = (): void => {
    change(untried);
    onAgain();
  };
  const onConcluded = (reached: Conclusion): void => {
    setConclusion(reached);
    note(lesson.name, { ...reached, prediction, seed });
    if (prefersStillness.peek()) player.setPlaying(false);
  };

  return (
    <article class={conclusion || trials || (counts && hasStarted) || isOnlyTrying ? "lesson hands-on" : "lesson"}>
      <div class="lead">
        <p class="kicker">{t.lessons.count(number, LESSONS.length)}</p>
        <h2>{words.title}</h2>
        {(isAsDescribed || isPrinting.value) && <p class="caption">{words.setting}</p>}
      </div>
      {counts ? (
        <CountingPictures counts={counts} player={player} />
      ) : "steps" in lesson ? (
        <LessonRoads lesson={lesson} player={player} isAtTheTask={!isAsDescribed} />
      ) : (
        trials && <PairPictures player={player} trials={trials} hasStarted={hasStarted} />
      )}
      {isOnlyTrying ? (
        <div class="part">
          <TryIt lesson={lesson} player={player} seed={seed} />
          <div class="buttons">
            <PlayButton player={player} />
            <PageLink class="button" changes={untried}>
              {t.worksheet.fromTheStart}
            </PageLink>
          </div>
        </div>
      ) : prediction === undefined ? (
        <Part title={words.question}>
          <div class="options">
            {words.options.map((option, position) => (
              <button onClick={() => setPrediction(position)}>{option}</button>
            ))}
          </div>
          <p class="hint">{counts ? t.lessons.each.counting.predict : t.lessons.predict}</p>
        </Part>
      ) : !conclusion ? (
        <Part
          title={t.lessons.predicted(option(prediction))}
          arrivesAt={trials || counts || !isNarrow.value ? "nearest" : "start"}
        >
          {"steps" in lesson ? (
            <TimedRun lesson={lesson} player={player} onConcluded={onConcluded} />
          ) : "concludeFromCounts" in lesson ? (
            counts && <CountingRun counts={counts} player={player} onConcluded={onConcluded} />
          ) : (
            trials && <PairRun lesson={lesson} player={player} trials={trials} onConcluded={onConcluded} />
          )}
        </Part>
      ) : (
        <Part
          title={t.lessons[prediction === conclusion.answer ? "right" : "wrong"](option(conclusion.answer))}
          arrivesAt={earlier ? undefined : "nearest"}
        >
          <p class="hint asked">{words.question}</p>
          {earlier && (
            <p class="hint">
              {t.work.earlier(option(prediction))}{" "}
              <button class="in-text" onClick={() => (workDialog.value = "freshStart")}>
                {t.work.freshStart}
              </button>
            </p>
          )}
          <p class="finding">{conclusion.finding}</p>
          <p>
            {conclusion.answer === lesson.usualAnswer ? words.why : t.lessons.unusual(option(lesson.usualAnswer))}{" "}
            {lesson.figure && (
              <PageLink
                changes={{
                  ...untried,
                  ...replacingScope(link.value, "figure"),
                  view: "figures",
                  figure: lesson.figure,
                }}
              >
                {t.lessons.seeFigure}
              </PageLink>
            )}
          </p>
          {"steps" in lesson ? (
            <TryIt lesson={lesson} player={player} seed={seed} />
          ) : counts ? (
            <CountingTask counts={counts} />
          ) : (
            trials && <PairControls trials={trials} />
          )}
          <div class="buttons">
            <PlayButton player={player} />
            {"steps" in lesson && (
              <button title={t.lessons.newSeedHelp} onClick={() => change({ ...untried, seed: String(fresh_seed()) })}>
                {t.lessons.newSeed}
              </button>
            )}
            <PageLink class="button" changes={{ ...untried, ...(next ? { lesson: next.name } : { view: "compare" }) }}>
              {next ? t.lessons.next : t.lessons.onToCompare}
            </PageLink>
            {earlier && <button onClick={doAgain}>{t.work.again}</button>}
            <button onClick={() => attempt(saveAnswers)}>{t.worksheet.save}</button>
          </div>
        </Part>
      )}
      {isPrinting.value && <Worksheet lesson={lesson} />}
    </article>
  );
}
