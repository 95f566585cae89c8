import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { IconButton } from "../../controls/Icon";
import { Popover } from "../../controls/Popover";
import { RuleSelect } from "../../controls/RuleSelect";
import { defaultRule, fewestRoads } from "../../engine/catalogue";
import { isOpen } from "../../engine/ends";
import type { Metric, Rules, Scenario } from "../../engine/pkg/twolane";
import type { Player } from "../../play/player";
import type { Road } from "../../play/road";
import { CloseUp } from "../../road/CloseUp";
import { labelTraffic } from "../../road/closeUpLabels";
import { Averages, UnseenOutputs } from "../../road/Readouts";
import { RoadActions } from "../../road/roadActions";
import { CaptionedSpaceTime } from "../../road/SpaceTime";
import { myRule } from "../../state/drafts";
import { link } from "../../state/link";
import { isCompact } from "../../state/preferences";
import { t } from "../../text";
import { roadLetter } from "../../words/charts";
import { Chips, OwnFields } from "./OwnSettings";
import { RoadBadge } from "./RoadBadge";
import { entriesOf, setEntries, setEntry } from "./roadList";

function averagesFor(road: Scenario): Metric[] {
  if (road.group > 0) return ["group_speed", "others_speed"];
  return isOpen(road) ? ["trip_with_wait", "waiting"] : ["car_speed", "speed_loss"];
}

export function ComparedRoad({
  player,
  road,
  index,
}: {
  player: Player;
  road: Road;
  index: number;
}): JSX.Element | null {
  const actions = useMemo(() => new RoadActions(player, road), [road]);
  const entries = entriesOf(link.value);
  const entry = entries[index];
  const scenario = link.value.roads[index];
  const letter = roadLetter(index);
  if (!entry || !scenario) return null;
  const { rules, overrides } = entry;
  const own = { index, scenario, overrides };
  const chooseRules = (rules: Rules): boolean =>
    setEntry(index, { rules }, rules === "custom" ? myRule(link.peek().scenario) : {});
  return (
    <section class="card compared-road" aria-label={t.compare.road(letter)}>
      <div class={Object.keys(overrides).length > 0 ? "card-bar with-chips" : "card-bar"}>
        <h2>
          <RoadBadge index={index} />
        </h2>
        <RuleSelect label={t.compare.rulesOf(letter)} value={rules} isBrief={isCompact.value} onChange={chooseRules} />
        <Chips {...own} />
        <p class="drivers">
          {rules === "custom" ? (
            <code translate={false}>{scenario.to_left ?? defaultRule}</code>
          ) : (
            t.rules[rules].drivers
          )}
        </p>
        <Popover label={t.compare.vary} wide upwards={entries.length > 2 && index >= entries.length / 2}>
          <OwnFields {...own} road={road} />
        </Popover>
        {entries.length > fewestRoads && (
          <IconButton
            icon="close"
            label={t.compare.remove(letter)}
            onClick={() => setEntries(entries.filter((other) => other !== entry))}
          />
        )}
      </div>
      <div class="pictures">
        <CloseUp actions={actions} annotate={labelTraffic} />
        <CaptionedSpaceTime actions={actions} />
      </div>
      <Averages road={road} metrics={averagesFor(scenario)} />
      <UnseenOutputs road={road} />
    </section>
  );
}
