// The list of lessons or figures: links, or a menu where room is tight.
import type { JSX } from "preact";
import type { Changes } from "../engine/pkg/twolane";
import { change, isEmbedded } from "../state/link";
import { isCompact } from "../state/preferences";
import { t } from "../text";
import { Choice } from "./Choice";
import { Icon } from "./Icon";
import { PageLink } from "./PageLink";

interface Props {
  label: string;
  items: { name: string; number: number | null; title: string; isDone?: boolean }[];
  current: string;
  changesFor: (name: string) => Changes;
}

export function Contents({ label, items, current, changesFor }: Props): JSX.Element | null {
  if (isEmbedded.value) return null;
  const options = Object.fromEntries(
    items.map(({ name, number, title, isDone }) => [
      name,
      `${number ? `${number} · ` : ""}${title}${isDone ? " ✓" : ""}`,
    ]),
  );
  return (
    <nav class="contents" aria-label={label}>
      {isCompact.value ? (
        <Choice label={label} options={options} value={current} onChange={(name) => change(changesFor(name))} />
      ) : (
        items.map(({ name, number, title, isDone }) => (
          <PageLink changes={changesFor(name)} isCurrent={name === current}>
            <span class={isDone ? "number done" : "number"}>{isDone ? <Icon name="tick" /> : (number ?? "+")}</span>
            {title}
            {isDone && <span class="unseen">, {t.lessons.done}</span>}
          </PageLink>
        ))
      )}
    </nav>
  );
}
