// The choices of a figure of one's own. They are keys of the link, and the engine decides whether they will do.
import type { JSX } from "preact";
import { Choice } from "../../controls/Choice";
import { Popover } from "../../controls/Popover";
import { AllSettings, RuleChooser } from "../../controls/SettingsBar";
import { Switch } from "../../controls/Switch";
import { TypedField } from "../../controls/TypedField";
import { metrics } from "../../engine/catalogue";
import type { Changes, OwnFigureForm } from "../../engine/pkg/twolane";
import { change, link } from "../../state/link";
import { t } from "../../text";
import { quantityName, sharedSettings } from "../../words/settings";
import { listText, typedCount, typedList } from "../../words/typed";
import { suggestedValues } from "./ownChoices";

const words = t.ownFigure;
const EFFORTS = ["warmup", "steps", "repeats"] as const;

export function OwnForm({ form }: { form: OwnFigureForm }): JSX.Element {
  const { defaults, variables, varied, roads, of_open_road } = form;
  const { scenario, extras } = link.value;
  const given = (key: string): string => extras[`own.${key}`] ?? new Map(defaults).get(key) ?? "";
  const y = given("y").replaceAll("-", "_");
  const [x = "", by = "none"] = [...varied].reverse();
  const set = (changes: Changes): boolean =>
    change(Object.fromEntries(Object.entries(changes).map(([key, value]) => [`own.${key}`, value])));
  const clash = (one: string, other: string): boolean =>
    variables.some(({ axis, clashes }) => axis.quantity === one && clashes.some((name) => name === other));
  const optionsOf = (some: typeof variables): Record<string, string> =>
    Object.fromEntries(some.map(({ axis }) => [axis.quantity, quantityName(axis.quantity)]));
  const choose = (key: "x" | "by", name: string, besides: Changes = {}): void => {
    const found = variables.find(({ axis }) => axis.quantity === name);
    const repeats = Number(given("repeats"));
    const values = found ? suggestedValues(found.axis.quantity, found.kind, scenario, repeats, key === "by") : null;
    set({
      ...besides,
      [key]: name,
      [`${key}_values`]: values,
      ...(key === "x" && clash(name, by) && { by: null, by_values: null }),
    });
  };
  // The traffic of an open road is set by its arrivals, and no longer by the density.
  const measure = (name: string): void => {
    if (x === "density" && of_open_road.some((metric) => metric === name)) choose("x", "inflow", { y: name });
    else set({ y: name });
  };
  const list = (key: string, label: string, variable: string): JSX.Element => (
    <TypedField
      label={label}
      value={listText(variable, given(key))}
      system="model"
      isList
      read={(text) => typedList(variable, text)}
      onSubmit={(text) => set({ [key]: text })}
    />
  );
  const numbers = variables.filter(({ kind }) => kind.type === "fraction" || kind.type === "whole");
  return (
    <div class="own-form" role="group" aria-label={t.figures.parameters}>
      <Choice<string>
        label={words.y}
        showsLabel
        options={Object.fromEntries(metrics.map(({ name }) => [name, t.quantities[name]]))}
        value={y}
        onChange={measure}
      />
      <Choice
        label={words.x}
        showsLabel
        options={optionsOf(numbers)}
        value={x}
        onChange={(name) => choose("x", name)}
      />
      {list("x_values", words.values, x)}
      <Choice<string>
        label={words.by}
        showsLabel
        options={{ none: words.none, ...optionsOf(variables.filter(({ axis }) => !clash(axis.quantity, x))) }}
        value={by}
        onChange={(name) => choose("by", name)}
      />
      {by !== "none" && list("by_values", words.curveValues, by)}
      <p class="hint">{words.listHelp}</p>
      <div class="efforts">
        {EFFORTS.filter((name) => name !== x && name !== by).map((name) => (
          <TypedField
            key={name}
            label={t.quantities[name]}
            value={given(name)}
            system="model"
            read={typedCount}
            onSubmit={(text) => set({ [name]: text })}
          />
        ))}
      </div>
      <div class="parameters">
        {(["errors", "log"] as const).map((key) => (
          <Switch label={words[key]} isOn={given(key) === "1"} onChange={(isOn) => set({ [key]: isOn ? "1" : "0" })} />
        ))}
      </div>
      <p class="hint road-line">{sharedSettings(roads, [x, by])}</p>
      <Popover label={words.road} upwards wide>
        <RuleChooser />
        <AllSettings />
      </Popover>
    </div>
  );
}
