// The list of lessons or figures: links at the side, or a menu on a narrow screen.
import type { JSX } from "preact";
import { Choice } from "../controls/Choice";
import type { Changes } from "../engine/links";
import { change, isEmbedded } from "../state/link";
import { isNarrow } from "../state/preferences";
import { PageLink } from "./PageLink";

interface Props {
  label: string;
  items: { name: string; number: number | null; title: string }[];
  current: string;
  changesFor: (name: string) => Changes;
}

export function Contents({ label, items, current, changesFor }: Props): JSX.Element | null {
  if (isEmbedded.value) return null;
  const options = Object.fromEntries(
    items.map(({ name, number, title }) => [name, number ? `${number} · ${title}` : title]),
  );
  return (
    <nav class="contents" aria-label={label}>
      {isNarrow.value ? (
        <Choice label={label} options={options} value={current} onChange={(name) => change(changesFor(name))} />
      ) : (
        items.map(({ name, number, title }) => (
          <PageLink changes={changesFor(name)} isCurrent={name === current}>
            <span>{number ?? "+"}</span> {title}
          </PageLink>
        ))
      )}
    </nav>
  );
}
