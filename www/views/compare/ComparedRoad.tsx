import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Field, settingsUnder } from "../../controls/Field";
import { Icon, IconButton } from "../../controls/Icon";
import { Popover } from "../../controls/Popover";
import { RuleSelect } from "../../controls/RuleSelect";
import { defaultRule, fewestRoads, isSetting, keyOf } from "../../engine/catalogue";
import type { Rules, Setting } from "../../engine/pkg/twolane";
import type { Player } from "../../play/player";
import type { Road } from "../../play/road";
import { CloseUp } from "../../road/CloseUp";
import { Averages, UnseenOutputs } from "../../road/Readouts";
import { RoadActions } from "../../road/roadActions";
import { CaptionedSpaceTime } from "../../road/SpaceTime";
import { myRule } from "../../state/drafts";
import { link } from "../../state/link";
import { t } from "../../text";
import { roadLetter } from "../../words/charts";
import { settingOf } from "../../words/settings";
import { RoadBadge } from "./RoadBadge";
import { entriesOf, setEntries, setEntry } from "./roadList";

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
  const override = (setting: Setting, text: string): boolean =>
    setEntry(index, { overrides: { ...overrides, [setting]: text } });
  const release = (setting: Setting): boolean =>
    setEntry(index, { overrides: Object.fromEntries(Object.entries(overrides).filter(([key]) => key !== setting)) });

  const chooseRules = (rules: Rules): boolean =>
    setEntry(index, { rules }, rules === "custom" ? myRule(link.peek().scenario) : {});
  return (
    <section class="card compared-road" aria-label={t.compare.road(letter)}>
      <div class={Object.keys(overrides).length > 0 ? "card-bar with-chips" : "card-bar"}>
        <h2>
          <RoadBadge index={index} />
        </h2>
        <RuleSelect label={t.compare.rulesOf(letter)} value={rules} onChange={chooseRules} />
        {Object.keys(overrides)
          .filter(isSetting)
          .map((setting) => (
            <button class="chip" title={t.compare.release} onClick={() => release(setting)}>
              {t.settings[setting].label} {keyOf(setting).kind.type !== "rule" && settingOf(scenario, setting)}{" "}
              <Icon name="close" />
              <span class="unseen">{t.compare.removeChip}</span>
            </button>
          ))}
        <p class="drivers">
          {rules === "custom" ? (
            <code translate={false}>{scenario.to_left ?? defaultRule}</code>
          ) : (
            t.rules[rules].drivers
          )}
        </p>
        <Popover label={t.compare.vary} wide upwards={index >= entries.length / 2 && entries.length > fewestRoads}>
          <div class="fields">
            {settingsUnder([rules]).map((setting) => (
              <Field key={setting} setting={setting} scenario={scenario} onChange={(text) => override(setting, text)} />
            ))}
          </div>
          <p class="hint">{t.compare.varyHint(letter)}</p>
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
        <CloseUp actions={actions} />
        <CaptionedSpaceTime actions={actions} />
      </div>
      <Averages road={road} metrics={["car_speed", "speed_loss", "flow"]} />
      <UnseenOutputs road={road} />
    </section>
  );
}
