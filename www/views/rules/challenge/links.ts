// How a link names a challenge, an entry, and a score to beat.
import { linkTo } from "../../../engine/links";
import type { ChallengeName, Changes } from "../../../engine/pkg/twolane";
import { link, opening } from "../../../state/link";

/** A link counts a score in these parts of the model's unit. */
const SCORE_PARTS = 10_000;

export const UNWRITTEN: Changes = { "challenge.to_left": null, "challenge.to_right": null };

export function toChallenge(name: ChallengeName | null): Changes {
  return { ...(name !== link.value.challenge && { ...UNWRITTEN, beat: null }), challenge: name, task: null };
}

/** As finely as a link can carry it. */
export function linkable(score: number): number {
  return Math.floor(score * SCORE_PARTS) / SCORE_PARTS;
}

export function scoreToBeat(): number | undefined {
  const { beat } = link.value.extras;
  return beat === undefined ? undefined : Number(beat) / SCORE_PARTS;
}

/** It gives away none of the sender's rules. */
export function linkToBeat(name: ChallengeName, score: number): string {
  const beat = String(Math.round(score * SCORE_PARTS));
  return linkTo(opening.scenario, { view: "rules", challenge: name, beat }).text;
}
