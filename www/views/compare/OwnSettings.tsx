// The settings that one compared road has of its own: their fields, and the chips that give them up.
import type { JSX } from "preact";
import { EndsChoice } from "../../controls/EndsChoice";
import { Field, settingsUnder } from "../../controls/Field";
import { GroupFields } from "../../controls/GroupFields";
import { Icon } from "../../controls/Icon";
import { isSetting, keyOf } from "../../engine/catalogue";
import { isOpen } from "../../engine/ends";
import type { Typed } from "../../engine/links";
import type { Scenario, Setting } from "../../engine/pkg/twolane";
import type { Road } from "../../play/road";
import { link } from "../../state/link";
import { t } from "../../text";
import { roadLetter } from "../../words/charts";
import { groupText, isOfTheGroup } from "../../words/roadNames";
import { capitalised } from "../../words/rules";
import { settingLabel, settingOf } from "../../words/settings";
import { setEntry } from "./roadList";

/** They come with a change between a loop and an open road, and mean nothing or are refused without it. */
const WITH_THE_ENDS: Setting[] = ["inflow", "meter", "ramp", "exit", "density", "vehicles", "single_truck"];

interface Props {
  index: number;
  scenario: Scenario;
  overrides: Typed;
}

/** Those that were chosen together have one chip. */
function chipsOf({ scenario, overrides }: Props): { label: string; settings: Setting[] }[] {
  const own = Object.keys(overrides).filter(isSetting);
  const hasOwnEnds = isOpen(scenario) !== isOpen(link.value.scenario);
  const ends = own.filter((setting) => hasOwnEnds && WITH_THE_ENDS.includes(setting));
  const group = own.filter(isOfTheGroup);
  const valueOf = (setting: Setting): string =>
    keyOf(setting).kind.type === "rule" ? "" : settingOf(scenario, setting);
  const endsText = isOpen(scenario)
    ? t.roadNames.open(valueOf("inflow"))
    : `${t.ends.options.loop}, ${valueOf("density")}`;
  return [
    { label: capitalised(endsText), settings: ends },
    { label: capitalised(groupText(scenario)), settings: group },
    ...own
      .filter((setting) => !ends.includes(setting) && !group.includes(setting))
      .map((setting) => ({ label: `${settingLabel(setting, scenario)} ${valueOf(setting)}`, settings: [setting] })),
  ].filter(({ settings }) => settings.length > 0);
}

function without(overrides: Typed, settings: string[]): Typed {
  return Object.fromEntries(Object.entries(overrides).filter(([key]) => !settings.includes(key)));
}

export function Chips(props: Props): JSX.Element {
  const release = (settings: Setting[]): boolean =>
    setEntry(props.index, { overrides: without(props.overrides, settings) });
  return (
    <>
      {chipsOf(props).map(({ label, settings }) => (
        <button class="chip" title={t.compare.release} onClick={() => release(settings)}>
          {label} <Icon name="close" />
          <span class="unseen">{t.compare.removeChip}</span>
        </button>
      ))}
    </>
  );
}

export function OwnFields({ index, scenario, overrides, road }: Props & { road: Road }): JSX.Element {
  const override = (settings: Typed): boolean => setEntry(index, { overrides: { ...overrides, ...settings } });
  const chooseEnds = (settings: Typed): void => {
    const isBackToShared = isOpen(scenario) !== isOpen(link.peek().scenario);
    const others = without(overrides, WITH_THE_ENDS);
    setEntry(index, { overrides: isBackToShared ? others : { ...others, ...settings } });
  };
  // A road that has only just started does not show how much traffic it has.
  const hasRun = road.engine.step() * scenario.vmax >= scenario.length;
  return (
    <>
      <div class="fields">
        <EndsChoice scenario={scenario} road={hasRun ? road : undefined} onChange={chooseEnds} />
        {settingsUnder([scenario.rules], [scenario]).map((setting) => (
          <Field
            key={setting}
            setting={setting}
            scenario={scenario}
            onChange={(text) => override({ [setting]: text })}
          />
        ))}
        <GroupFields scenario={scenario} onChange={override} />
      </div>
      <p class="hint">{t.compare.varyHint(roadLetter(index))}</p>
    </>
  );
}
