import type { JSX } from "preact";
import { Popover } from "../controls/Popover";
import { AppearanceChoices } from "../controls/preferenceChoices";
import { view } from "../state/link";
import { Export } from "./Export";
import { Help } from "./Help";
import { PageLink } from "./PageLink";
import { Share } from "./Share";

export const VIEW_TITLES: Record<string, string> = {
  explore: "Explore",
  compare: "Compare",
  lessons: "Lessons",
  figures: "Figures",
};

export function Header(): JSX.Element {
  return (
    <header>
      <h1>
        two<span>lane</span>
      </h1>
      <nav aria-label="Views">
        {Object.entries(VIEW_TITLES).map(([name, title]) => (
          <PageLink changes={{ view: name }} isCurrent={view.value === name}>
            {title}
          </PageLink>
        ))}
      </nav>
      <div class="tools">
        <Share />
        <Export />
        <Popover label="Theme">
          <AppearanceChoices />
        </Popover>
        <Help />
      </div>
    </header>
  );
}
