// The list of lessons or figures: links, or a menu where room is tight.
import { groups } from "d3-array";
import type { JSX } from "preact";
import type { Changes } from "../engine/pkg/twolane";
import { change, isEmbedded } from "../state/link";
import { isCompact } from "../state/preferences";
import { t } from "../text";
import { Icon } from "./Icon";
import { PageLink } from "./PageLink";

interface Item {
  name: string;
  number: number | null;
  title: string;
  /** Items that share one stand together under it. */
  chapter?: string;
  isDone?: boolean;
}

interface Props {
  label: string;
  items: Item[];
  current: string;
  changesFor: (name: string) => Changes;
}

function Menu({ label, items, current, changesFor }: Props): JSX.Element {
  const option = ({ name, number, title, isDone }: Item): JSX.Element => (
    <option key={name} value={name}>
      {`${number ? `${number} · ` : ""}${title}${isDone ? " ✓" : ""}`}
    </option>
  );
  return (
    <select aria-label={label} value={current} onChange={(event) => change(changesFor(event.currentTarget.value))}>
      {groups(items, ({ chapter }) => chapter).map(([chapter, own]) =>
        chapter ? <optgroup label={chapter}>{own.map(option)}</optgroup> : own.map(option),
      )}
    </select>
  );
}

function Links({ items, current, changesFor }: Props): JSX.Element {
  const link = ({ name, number, title, isDone }: Item): JSX.Element => (
    <PageLink class="entry" changes={changesFor(name)} isCurrent={name === current}>
      <span class={isDone ? "number done" : "number"}>{isDone ? <Icon name="tick" /> : (number ?? "+")}</span>
      {title}
      {isDone && <span class="unseen">, {t.lessons.done}</span>}
    </PageLink>
  );
  return (
    <>
      {groups(items, ({ chapter }) => chapter).map(([chapter, own]) =>
        chapter ? (
          <div class="chapter" role="group" aria-label={chapter}>
            <b aria-hidden="true">{chapter}</b>
            <div>{own.map(link)}</div>
          </div>
        ) : (
          own.map(link)
        ),
      )}
    </>
  );
}

export function Contents(props: Props): JSX.Element | null {
  if (isEmbedded.value) return null;
  return (
    <nav class="contents" aria-label={props.label}>
      {isCompact.value ? <Menu {...props} /> : <Links {...props} />}
    </nav>
  );
}
