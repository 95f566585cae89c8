// Which conditions the editor may offer by itself.
import { challenges, telltaleWords } from "../../../engine/catalogue";
import { read_rule } from "../../../engine/pkg/twolane";
import { link } from "../../../state/link";

/** Not one that would cost the challenge on show all its stars. */
export function mayOffer(condition: string): boolean {
  const challenge = challenges.find(({ name }) => name === link.value.challenge);
  if (!challenge?.limits.some(({ kind }) => kind === "blind")) return true;
  return !read_rule(condition).spans.some(({ word }) => word && telltaleWords.includes(word));
}
