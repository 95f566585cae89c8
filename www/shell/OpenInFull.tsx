import type { JSX } from "preact";
import { addressOf } from "../state/address";
import { changedLink } from "../state/link";
import { t } from "../text";

/** A page that its host has written into a frame has no address to open. */
export function OpenInFull(): JSX.Element {
  return location.protocol === "about:" ? (
    <>twolane</>
  ) : (
    <a href={addressOf(changedLink({ embed: null }).text)} target="_blank" rel="noopener">
      {t.header.openInFull}
    </a>
  );
}
