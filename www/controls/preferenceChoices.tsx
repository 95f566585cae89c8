import type { JSX } from "preact";
import { size, theme, units } from "../state/preferences";
import { Choice } from "./Choice";

export function UnitsChoice(): JSX.Element {
  const options = { model: "cells, steps", road: "km, hours" };
  return (
    <Choice
      label="Units"
      showsLabel
      options={options}
      value={units.value}
      onChange={(value) => (units.value = value)}
    />
  );
}

export function AppearanceChoices(): JSX.Element {
  const options = { system: "automatic", light: "light", dark: "dark" };
  return (
    <>
      <Choice
        label="Colours"
        showsLabel
        options={options}
        value={theme.value}
        onChange={(value) => (theme.value = value)}
      />
      <label class="field">
        <span>Projector mode</span>
        <input
          type="checkbox"
          checked={size.value === "projector"}
          onChange={({ currentTarget }) => (size.value = currentTarget.checked ? "projector" : "normal")}
        />
      </label>
      <UnitsChoice />
    </>
  );
}
