import type { JSX } from "preact";
import type { Findings } from "../sweep/useStudy";
import { t } from "../text";

export function Progress({ findings: { isDone, isStale, progress } }: { findings: Findings }): JSX.Element | null {
  return isDone && !isStale ? null : (
    <progress value={isStale ? 0 : progress} aria-label={t.common.progress} title={t.common.progress} />
  );
}
