// What stands in the editor. The link holds the last good rule, and this browser what was typed over it.
import { useLayoutEffect } from "preact/hooks";
import { type Changes, read_rule } from "../../engine/pkg/twolane";
import { type Draft, draftIn, ruleOf, type RuleSettings, saveDraft, type Slot } from "../../state/drafts";
import { change, link, replaceLink } from "../../state/link";

export interface Editing extends Draft {
  /** A draft that is not of the rule in the link. */
  shelved: Draft | undefined;
  type(texts: Partial<Pick<Draft, "left" | "right">>): void;
  start(draft: Draft): void;
}

export function draftOf(running: RuleSettings): Draft {
  return { left: running.to_left, right: running.to_right || null, running };
}

function changesFor(slot: Slot, rule: RuleSettings): Changes {
  return slot === "own" ? rule : { "challenge.to_left": rule.to_left, "challenge.to_right": rule.to_right || null };
}

/** Takes up the last draft, unless the link brings a rule of its own. */
export function useRestoredDraft(slot: Slot): void {
  useLayoutEffect(() => {
    const [{ scenario, extras }, draft] = [link.peek(), draftIn(slot)];
    const inLink = slot === "own" ? (scenario.to_left ?? scenario.to_right) : extras["challenge.to_left"];
    if (draft && !inLink) replaceLink(changesFor(slot, draft.running));
  }, [slot]);
}

export function useDraft(slot: Slot): Editing {
  const running = ruleOf(link.value.roads[0] ?? link.value.scenario);
  const stored = draftIn(slot);
  const isCurrent = JSON.stringify(stored?.running) === JSON.stringify(running);
  const draft = stored && isCurrent ? stored : draftOf(running);
  const start = (next: Draft, isTyping = false): void => {
    saveDraft(slot, next);
    change({ ...changesFor(slot, next.running), ...(slot === "own" && { rules: "custom" }) }, isTyping);
  };
  return {
    ...draft,
    shelved: isCurrent ? undefined : stored,
    start,
    type(texts) {
      const { left, right } = { ...draft, ...texts };
      const to_left = read_rule(left).clean ?? running.to_left;
      const to_right = right === null ? "" : (read_rule(right).clean ?? running.to_right);
      start({ left, right, running: { ...running, to_left, to_right } }, true);
    },
  };
}
