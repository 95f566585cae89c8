import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { Progress } from "../../charts/Progress";
import type { StudyRequest } from "../../engine/pkg/twolane";
import { type Findings, useStudy } from "../../sweep/useStudy";
import { t } from "../../text";

const words = t.figures;

/** A figure's findings, and the line from which they can be cancelled, with a `hint` in it. */
export function useFigure(request: StudyRequest): [Findings, (hint: ComponentChildren) => JSX.Element] {
  const [cancelled, setCancelled] = useState<string>();
  const isCancelled = cancelled === JSON.stringify(request);
  const findings = useStudy(request, { allCores: true, isCancelled });
  const isDone = findings.isDone && !findings.isStale;
  const status = (hint: ComponentChildren): JSX.Element => (
    <div class="status">
      <span role="status">{isDone ? words.finished : isCancelled ? words.cancelled : words.refining}</span>
      <Progress findings={findings} />
      {!isDone && (
        <button onClick={() => setCancelled(isCancelled ? undefined : JSON.stringify(request))}>
          {isCancelled ? words.resume : words.cancel}
        </button>
      )}
      <p class="hint">{hint}</p>
    </div>
  );
  return [findings, status];
}
