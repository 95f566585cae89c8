import type { ComponentChildren, JSX } from "preact";
import type { Changes } from "../engine/pkg/twolane";
import { changedLink } from "../state/link";

interface Props {
  changes: Changes;
  isCurrent?: boolean;
  class?: string;
  children: ComponentChildren;
}

/** A real link to this page with some keys changed, so that it can be copied or opened in a new tab. */
export function PageLink({ changes, isCurrent, children, ...rest }: Props): JSX.Element {
  return (
    <a {...rest} href={`#${changedLink(changes).text}`} aria-current={isCurrent ? "page" : undefined}>
      {children}
    </a>
  );
}
