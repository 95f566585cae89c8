import type { ComponentChildren, JSX } from "preact";
import type { Changes } from "../engine/pkg/twolane";
import { changedLink } from "../state/link";

interface Props {
  changes: Changes;
  isCurrent?: boolean;
  class?: string;
  children: ComponentChildren;
}

/** A real link to this page with some keys changed, so that it can be copied or opened in a new tab. The current one would lead nowhere. */
export function PageLink({ changes, isCurrent, children, ...rest }: Props): JSX.Element {
  return isCurrent ? (
    <span {...rest} aria-current="page">
      {children}
    </span>
  ) : (
    <a {...rest} href={`#${changedLink(changes).text}`}>
      {children}
    </a>
  );
}
