// The road on which rules are tried: its controls, and a line with what they do not show.
import type { ComponentChildren, JSX } from "preact";
import { Popover } from "../../controls/Popover";
import { AllSettings, Sliders } from "../../controls/SettingsBar";
import { GROUP_TRAITS } from "../../engine/groups";
import { isOpen } from "../../engine/ends";
import type { Scenario } from "../../engine/pkg/twolane";
import { t } from "../../text";
import { groupText } from "../../words/roadNames";
import { capitalised } from "../../words/rules";
import { sharedSettings } from "../../words/settings";

/** By the rows and the sliders, or of no matter to the result. */
const TOLD_ELSEWHERE = ["rules", "to_left", "to_right", "motion", "density", "inflow", "p", "trucks", "seed", "start"];

export function roadText(road: Scenario, { tellsGroup = true } = {}): string {
  return [
    isOpen(road) && capitalised(t.ends.options.open),
    sharedSettings([road], [...TOLD_ELSEWHERE, "group", ...GROUP_TRAITS]),
    tellsGroup && road.group > 0 && groupText(road),
  ]
    .filter(Boolean)
    .join(" · ");
}

export function RoadSettings({ children }: { children?: ComponentChildren }): JSX.Element {
  return (
    <section class="controls" aria-label={t.settings.title}>
      {children}
      <Sliders />
      <Popover label={t.settings.more} upwards wide>
        <AllSettings under={[]} />
      </Popover>
    </section>
  );
}
