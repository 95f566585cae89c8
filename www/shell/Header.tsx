import type { JSX } from "preact";
import { PageLink } from "../controls/PageLink";
import { refusalIn } from "../engine/links";
import type { Changes } from "../engine/pkg/twolane";
import { USUAL_SPEED } from "../play/player";
import { players } from "../play/useLinkedPlayer";
import { changedLink, link, opening, view } from "../state/link";
import { prefersStillness } from "../state/preferences";
import { t } from "../text";
import { Help } from "./Help";
import { Preferences } from "./Preferences";
import { Share } from "./Share";

/** The address may already be the opening road's, and then following the link would change nothing. */
function startAfresh({ ctrlKey, metaKey, shiftKey }: MouseEvent): void {
  if (ctrlKey || metaKey || shiftKey) return;
  players.explore.restart(opening.roads);
  players.explore.speed.value = USUAL_SPEED;
  players.explore.setPlaying(!prefersStillness.peek());
}

/** The road may have changed so that Compare's own roads no longer fit it. Compare then starts afresh. */
function toView(name: string): Changes {
  const ofCompare = Object.keys(link.value.extras).filter((key) => /^(compare$|road\d\.)/.test(key));
  const isRefused = name === "compare" && ofCompare.length > 0 && refusalIn(() => changedLink({ view: name }));
  return { view: name, ...(isRefused && Object.fromEntries(ofCompare.map((key) => [key, null]))) };
}

export function Header(): JSX.Element {
  return (
    <header>
      <h1 translate={false}>
        <a href={`#${opening.text}`} title={t.header.home} onClick={startAfresh}>
          two<span>lane</span>
        </a>
      </h1>
      <nav aria-label={t.header.views}>
        {Object.entries(t.header.titles).map(([name, title]) => (
          <PageLink changes={toView(name)} isCurrent={view.value === name}>
            {title}
          </PageLink>
        ))}
      </nav>
      <div class="tools">
        <Share />
        <Preferences />
        <Help />
      </div>
    </header>
  );
}
