// The task after the counting lesson: to find the top of the curve.
import type { JSX } from "preact";
import { t } from "../../../text";
import type { Counts } from "./counts";

export function CountingTask({ counts }: { counts: Counts }): JSX.Element {
  const achieved = counts.achieved.value;
  return (
    <>
      <p>
        <b>{t.lessons.tryIt}</b> {t.lessons.each.counting.tryThis}
      </p>
      <div class="outcome" role="status">
        {achieved && <p class="achieved">{achieved}</p>}
      </div>
    </>
  );
}
