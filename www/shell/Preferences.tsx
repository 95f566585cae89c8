import type { JSX } from "preact";
import { Choice } from "../controls/Choice";
import { Popover } from "../controls/Popover";
import { Switch } from "../controls/Switch";
import { cellMetres, stepSeconds } from "../engine/catalogue";
import { chosenUnits, size, theme, units, unitsOfView } from "../state/preferences";
import { t } from "../text";
import { formatted, withUnit } from "../words/units";

const words = t.preferences;

export function Preferences(): JSX.Element {
  return (
    <Popover label={words.button}>
      <Choice
        label={words.colours}
        showsLabel
        options={words.themes}
        value={theme.value}
        onChange={(value) => (theme.value = value)}
      />
      <Switch
        label={words.projector}
        isOn={size.value === "projector"}
        onChange={(isOn) => (size.value = isOn ? "projector" : "normal")}
      />
      <Choice
        label={words.units}
        showsLabel
        options={words.systems}
        value={units.value}
        onChange={(value) => ([chosenUnits.value, unitsOfView.value] = [value, undefined])}
      />
      <p class="hint">
        {words.scale(withUnit(formatted(cellMetres, 1), "metres"), withUnit(formatted(stepSeconds, 0), "seconds"))}
      </p>
    </Popover>
  );
}
