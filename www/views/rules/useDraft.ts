// What stands in the editor. The link holds the last good rule, and this browser what was typed over it.
import { batch, computed } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { type Undo, useUndo } from "../../controls/editor/undo";
import { read_rule } from "../../engine/pkg/twolane";
import {
  changesFor,
  type Draft,
  draftIn,
  linkHolds,
  type RuleSettings,
  runningRule,
  saveDraft,
  type Slot,
} from "../../state/drafts";
import { change, link, replaceLink } from "../../state/link";

export interface Editing extends Draft {
  /** A draft that is not of the rule in the link. */
  shelved: Draft | undefined;
  history: Undo;
  /** Whoever calls it tells `history` first. */
  type(texts: Partial<Pick<Draft, "left" | "right">>): void;
  start(draft: Draft): void;
}

export function draftOf(running: RuleSettings): Draft {
  return { left: running.to_left, right: running.to_right || null, running };
}

/** Takes up the last draft and follows it as other tabs change it, unless the link brings a rule of its own. */
export function useRestoredDraft(slot: Slot): void {
  useLayoutEffect(() => {
    let followed: RuleSettings | undefined;
    return computed(() => draftIn(slot)?.running).subscribe((rule) => {
      const isFollowing = linkHolds(slot, followed) || linkHolds(slot, undefined);
      followed = rule;
      if (isFollowing && !linkHolds(slot, rule)) replaceLink(changesFor(slot, rule));
    });
  }, [slot]);
}

export function useDraft(slot: Slot): Editing {
  const running = runningRule(link.value);
  const stored = draftIn(slot);
  const isCurrent = JSON.stringify(stored?.running) === JSON.stringify(running);
  const draft = stored && isCurrent ? stored : draftOf(running);
  const apply = (next: Draft, isTyping = false): void =>
    batch(() => {
      const changes = { ...changesFor(slot, next.running), ...(slot === "own" && { rules: "custom" }) };
      // A motion that cannot mix with the group is refused, and must not come back with the draft.
      if (change(changes, isTyping)) saveDraft(slot, next);
    });
  const { left, right } = draft;
  const history = useUndo<Draft>({ left, right, running }, (earlier) => apply(earlier, true));
  return {
    left,
    right,
    running,
    history,
    shelved: isCurrent ? undefined : stored,
    start({ left, right, running }) {
      history.willChange();
      apply({ left, right, running });
    },
    type(texts) {
      const { left, right } = { ...draft, ...texts };
      const to_left = read_rule(left).clean ?? running.to_left;
      const to_right = right === null ? "" : (read_rule(right).clean ?? running.to_right);
      apply({ left, right, running: { ...running, to_left, to_right } }, true);
    },
  };
}
