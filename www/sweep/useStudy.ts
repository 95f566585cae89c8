// Runs a study of the engine through the pool for as long as a component wants it.
import { useEffect, useState } from "preact/hooks";
import { Study, type StudyRequest, type StudyResults } from "../engine/pkg/twolane";
import { report } from "../state/messages";
import { runBatch } from "./pool";

const PUBLISH_INTERVAL_MS = 600;
/** On a huge road a verdict can take minutes, and the charts beside it must not stay rough for that long. */
const LONGEST_HEAD_START_MS = 10_000;

/** Until it resolves, the studies that do not go first stop after their first round. */
let headStart: Promise<unknown> = Promise.resolve();

declare global {
  interface Window {
    /** Set by tests, most of which need no more than a study's first round. Later rounds wait for it. */
    twolaneMayRefine?: Promise<void>;
  }
}

export interface Findings extends StudyResults {
  isDone: boolean;
  /** They answer an earlier request, and stand in until the first new ones come. */
  isStale: boolean;
  /** Of one chart, or of all. */
  csv(position?: number): string;
  repeatsCsv(): string;
}

interface Options {
  allCores?: boolean;
  /** For the study that gives a view its verdict. */
  goesFirst?: boolean;
  /** Even its first round waits for that study. */
  isPatient?: boolean;
  /** Stops the work and keeps what there is. Going on replays the finished jobs from the cache. */
  isCancelled?: boolean;
}

type Published = Omit<Findings, "isStale"> & { request: string; study?: Study };

const NOTHING: Published = {
  request: "",
  charts: [],
  verdict: null,
  standings: [],
  judgement: null,
  progress: 0,
  isDone: false,
  csv: () => "",
  repeatsCsv: () => "",
};

function endOrTimeout(work: Promise<void>, milliseconds: number): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds);
    void work.then(() => {
      clearTimeout(timer);
      resolve();
    });
  });
}

async function runRounds(
  study: Study,
  { allCores = false, goesFirst = false }: Options,
  signal: AbortSignal,
  publish: (isDone: boolean) => void,
): Promise<void> {
  // The first round is shown whole, as half a coarse curve would mislead.
  let due = Infinity;
  const onReport = (position: number, json: string): void => {
    study.record(position, json);
    if (performance.now() < due) return;
    due = performance.now() + PUBLISH_INTERVAL_MS;
    publish(false);
  };
  for (let jobs = study.next_round(); jobs.length > 0; jobs = study.next_round()) {
    if (due !== Infinity) await Promise.all([window.twolaneMayRefine, goesFirst ? undefined : headStart]);
    await runBatch({ jobs, allCores, signal, onReport });
    // Rounds from the cache come at once, and must not pile up in one frame.
    await new Promise((resolve) => setTimeout(resolve));
    if (signal.aborted) return;
    if (due === Infinity || performance.now() > due - PUBLISH_INTERVAL_MS / 2) {
      due = performance.now() + PUBLISH_INTERVAL_MS;
      publish(false);
    }
  }
  publish(true);
}

export function useStudy(wanted: StudyRequest, options: Options = {}): Findings {
  const { isCancelled = false } = options;
  const request = JSON.stringify(wanted);
  const [published, setPublished] = useState(NOTHING);

  useEffect(() => {
    if (isCancelled) return;
    const study = new Study(wanted);
    const stopper = new AbortController();
    let isPublished = false;
    const publish = (isDone: boolean): void => {
      isPublished = true;
      setPublished({
        ...study.results(),
        request,
        study,
        isDone,
        csv: (only) => study.csv(only),
        repeatsCsv: () => study.repeats_csv(),
      });
    };
    const run = async (): Promise<void> => {
      if (options.isPatient) await headStart;
      if (!stopper.signal.aborted) await runRounds(study, options, stopper.signal, publish);
    };
    const rounds = run().catch(report);
    if (options.goesFirst) headStart = endOrTimeout(rounds, LONGEST_HEAD_START_MS);
    return () => {
      stopper.abort();
      if (!isPublished) study.free();
    };
  }, [request, isCancelled]);

  // A study on show outlives its work, so that it can still be exported.
  useEffect(() => () => published.study?.free(), [published.study]);

  return { ...published, isStale: published.request !== request };
}
