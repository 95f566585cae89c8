// Sends the student's best score to a friend, as a link.
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Popover } from "../../../controls/Popover";
import type { Challenge } from "../../../engine/pkg/twolane";
import { addressOf } from "../../../state/address";
import { t } from "../../../text";
import { linkToBeat } from "./links";
import { scoreText } from "./scores";

interface Props {
  challenge: Challenge;
  score: number;
}

function Panel({ challenge, score }: Props): JSX.Element {
  const address = addressOf(linkToBeat(challenge.name, score));
  const [status, setStatus] = useState("");
  const field = useRef<HTMLInputElement>(null);
  const copy = async (): Promise<void> => {
    field.current?.select();
    await navigator.clipboard.writeText(address);
    setStatus(t.share.linkCopied);
  };
  useLayoutEffect(() => void copy().catch(() => setStatus(t.share.cannotCopy)), [address]);
  return (
    <>
      <b role="status">{status}</b>
      <input ref={field} type="text" class="address" readOnly aria-label={t.share.link} value={address} />
      <p class="hint">
        {t.challenges.dareHint(scoreText(challenge, score))} {location.protocol === "file:" && t.share.localFile}
      </p>
    </>
  );
}

export function Dare(props: Props): JSX.Element {
  return (
    <Popover label={t.challenges.dare} upwards>
      <Panel {...props} />
    </Popover>
  );
}
