// The sliders that change the link's scenario, and "More" for all its other keys.
import type { JSX } from "preact";
import { keys, named } from "../engine/catalogue";
import { change, link } from "../state/link";
import { UnitsChoice } from "./preferenceChoices";
import { Popover } from "./Popover";
import { Field, furtherKeys, optionsOf, RuleChooser, type SettingProps, Slider, SLIDER_KEYS } from "./settings";

export function SettingsBar({ withRules }: { withRules: boolean }): JSX.Element {
  const { settings, roads } = link.value;
  const bound = (name: string): SettingProps => ({
    name,
    value: settings.values[name],
    // Whoever asks for a share of trucks no longer wants exactly one.
    onChange: (text, isDrag) => change({ [name]: text, ...(name === "trucks" && { single_truck: "0" }) }, isDrag),
  });
  const rules = roads.map(({ values }) => values.rules);
  return (
    <section class="settings" aria-label="Settings">
      {SLIDER_KEYS.map((name) => (
        <Slider
          key={name}
          {...bound(name)}
          overruledBy={name === "trucks" && settings.values.single_truck === "1" ? "one truck" : undefined}
        />
      ))}
      {withRules && <RuleChooser {...bound("rules")} />}
      <Popover label="More…" upwards wide>
        <div class="fields">
          {furtherKeys(rules).map((name) => (
            <Field key={name} {...bound(name)} />
          ))}
          <UnitsChoice />
        </div>
        <p class="hint">
          {optionsOf(rules).map((name) => `${named(keys, name).help}. `)}
          Length, lanes, start state and seed restart the road. A cell is 7.5&nbsp;m, and a step is 1&nbsp;s.
        </p>
      </Popover>
    </section>
  );
}
