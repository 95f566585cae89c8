import type { JSX } from "preact";
import { Choice } from "../controls/Choice";
import { Popover } from "../controls/Popover";
import { Switch } from "../controls/Switch";
import { cellMetres, stepSeconds } from "../engine/catalogue";
import { chosenLanguage, knownLanguage, linkedLanguage } from "../state/language";
import { replaceLink } from "../state/link";
import { chosenUnits, size, theme, units, unitsOfView } from "../state/preferences";
import { languages, t } from "../text";
import { formatted, withUnit } from "../words/units";
import { MyWorkButton } from "./MyWork";

const words = t.preferences;

function Language(): JSX.Element {
  const names = Object.fromEntries([...languages].map(([code, { languageName }]) => [code, languageName]));
  const choose = (code: string): void => {
    replaceLink({ lang: null });
    linkedLanguage.value = "";
    chosenLanguage.value = code;
  };
  return (
    <>
      <Choice<string>
        label={words.language}
        showsLabel
        options={{ "": words.automatic, ...names }}
        value={knownLanguage(linkedLanguage.value) ?? chosenLanguage.value}
        onChange={choose}
      />
      {t.translation && <p class="hint">{t.translation}</p>}
    </>
  );
}

export function Preferences(): JSX.Element {
  return (
    <Popover label={words.button}>
      <Language />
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
      <div class="buttons">
        <MyWorkButton />
      </div>
    </Popover>
  );
}
