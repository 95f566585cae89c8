import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { t } from "../text";
import { settingText } from "../words/settings";
import type { SettingProps } from "./Field";

export type SliderSetting = "density" | "inflow" | "p" | "trucks" | "group";

const ARROW_STRIDES: Partial<Record<string, number>> = {
  ArrowRight: 0.01,
  ArrowUp: 0.01,
  ArrowLeft: -0.01,
  ArrowDown: -0.01,
};

interface Props extends SettingProps {
  setting: SliderSetting;
  label?: string | undefined;
}

export function Slider({ setting, scenario, onChange, label = t.settings[setting].label }: Props): JSX.Element {
  const id = useId();
  const value = scenario[setting] ?? 0;
  const { help } = t.settings[setting];
  const shown = setting === "trucks" && scenario.single_truck ? t.curves.oneTruck : settingText(setting, value);
  // The slider is fine to a thousandth, which would take the arrow keys too long.
  const onKeyDown = (event: KeyboardEvent): void => {
    const stride = ARROW_STRIDES[event.key];
    if (!stride || event.shiftKey) return;
    event.preventDefault();
    onChange(Math.min(1, Math.max(0, value + stride)).toFixed(3), true);
  };
  return (
    <div class="slider" title={help}>
      <label for={id}>{label}</label>
      <b aria-hidden="true">{shown}</b>
      <input
        id={id}
        type="range"
        min={0}
        max={1}
        step={0.001}
        value={value}
        aria-valuetext={shown}
        style={{ "--filled": value }}
        onKeyDown={onKeyDown}
        onInput={(event) => onChange(event.currentTarget.value, true)}
      />
      <small>{help}</small>
    </div>
  );
}
