// Settings as the page shows them, and typed text as the engine takes it.
import { hasOneValue, isSetting, keys, keyOf, ruleSets, type ValueSetting } from "../engine/catalogue";
import { isOpen } from "../engine/ends";
import { scenarioOf } from "../engine/links";
import type { Quantity, Rules, Scenario, Setting } from "../engine/pkg/twolane";
import { type System, units } from "../state/preferences";
import { t } from "../text";
import { isThingNumber, withoutVariedThings } from "./thingNumbers";
import { thingSettings } from "./things";
import { type Conversion, conversion, decimalMark, formatted, withUnit } from "./units";

/** As many decimals as a slider or a typed value can sensibly have. */
const EXACT_DIGITS = 5;
/** Settings that others depend on. Where one is varied, those may take effect on roads that are not at hand. */
const DECIDES: Partial<Record<string, RegExp>> = { group: /^group_/, ramp: /^meter$/, density: /^start$/ };
const LONG_RULE = /^(.{60}).{2,}$/;

export function conversionOf(setting: Setting, system: System = units.value): Conversion {
  const { unit } = keyOf(setting);
  // Among the model's units, a chance is the fraction that a link has.
  if (unit === "share" && system === "model") return { factor: 1, name: "none", digits: 3 };
  const found = conversion(unit, Infinity, system);
  return { ...found, digits: found.digits + Number(unit === "share" || found.name === "kilometres") };
}

/** What holds for a setting that is left out. */
export function unsetText(setting: Setting): string {
  if (setting === "inflow") return t.ends.options.loop;
  if (setting.startsWith("group_")) return t.ends.likeOthers;
  return setting === "p0" || setting === "vehicles" ? t.settings.unset[setting] : "";
}

/** On an open road, the density and the number of vehicles only tell how it starts. */
export function settingLabel(setting: Setting, road: Scenario): string {
  const isAtStart = isOpen(road) && (setting === "density" || setting === "vehicles");
  return isAtStart ? t.ends.atStart[setting] : t.settings[setting].label;
}

/** Whether a setting means anything on this kind of road, with its things and its group. */
export function takesEffect(setting: Setting, road: Scenario): boolean {
  if (setting === "inflow") return isOpen(road);
  if (setting === "single_truck") return !isOpen(road);
  if (setting === "start") return !isOpen(road) || road.density > 0;
  if (setting === "meter") return road.things.some(({ kind }) => kind === "ramp");
  return !setting.startsWith("group") || road.group > 0;
}

export function quantityName(quantity: Quantity): string {
  if (isThingNumber(quantity)) return t.thingNumbers[quantity];
  return isSetting(quantity) ? t.settings[quantity].label : t.quantities[quantity];
}

/** The name of a number that has only its short unit beside it. */
export function readoutName(quantity: Quantity): string {
  return t.readoutNames[quantity] ?? quantityName(quantity);
}

/** The value in a number field, without its unit. */
export function fieldText(setting: Setting, value: Scenario[ValueSetting]): string {
  if (typeof value !== "number") return value === null ? "" : String(value);
  const { factor, digits } = conversionOf(setting);
  const plain = String(Number((value * factor).toFixed(factor === 1 ? 9 : Math.min(digits + 2, EXACT_DIGITS))));
  return plain.replace(".", decimalMark());
}

export function settingText(setting: Setting, value: Scenario[ValueSetting], system: System = units.value): string {
  if (typeof value === "boolean") return value ? t.common.on : t.common.off;
  if (keyOf(setting).kind.type === "rule") return String(value ?? t.things.none).replace(LONG_RULE, "$1…");
  if (value === null) return unsetText(setting);
  if (typeof value === "string") return choiceText(setting, value);
  const { factor, name, digits } = conversionOf(setting, system);
  return withUnit(formatted(value * factor, 0, digits), name);
}

/** A scenario's value of any setting. */
export function settingOf(scenario: Scenario, setting: Setting): string {
  if (hasOneValue(setting)) return settingText(setting, scenario[setting]);
  const things = scenario.things.filter(({ kind }) => kind === setting);
  return things.map((thing) => thingSettings(thing, scenario)).join("; ") || t.things.none;
}

export function choiceText(setting: Setting, name: string): string {
  if (setting === "rules" || setting === "group_rules") return t.rules[name as Scenario["rules"]].name;
  if (setting === "motion" || setting === "group_motion") return t.motions[name as Scenario["motion"]];
  return setting === "start" ? t.starts[name as Scenario["start"]] : name;
}

/** The trucks of a scenario, as in "10 % trucks". */
export function trucksText({ single_truck, trucks }: Scenario): string {
  if (single_truck) return t.curves.oneTruck;
  if (trucks === 0 || trucks === 1) return trucks === 0 ? t.curves.noTrucks : t.curves.allTrucks;
  return t.curves.trucks(settingText("trucks", trucks, "road"));
}

function isGroupUnder(rules: Rules, { group, group_rules }: Scenario): boolean {
  return group > 0 && group_rules === rules;
}

/** Whether some rule sets have this option, but none of these roads runs one of them. */
function isUnread(setting: Setting, roads: Scenario[]): boolean {
  const readers = ruleSets.filter(({ options }) => options.includes(setting));
  return (
    readers.length > 0 &&
    !readers.some(({ name }) => roads.some((road) => road.rules === name || isGroupUnder(name, road)))
  );
}

/** What these roads have in common, among the main settings and those off their defaults, as far as it takes effect. */
export function sharedSettings(roads: Scenario[], varied: string[] = []): string {
  const { rest, fixed } = withoutVariedThings(roads, varied);
  const [first, ...others] = rest;
  if (!first) return "";
  const defaults = scenarioOf({});
  const isFilledOtherwise = first.vehicles !== null || varied.includes("vehicles");
  const untold = [
    ...varied,
    isFilledOtherwise && "density",
    roads.every((road) => isOpen(road) && road.density === 0) && ["density", "vehicles"],
    varied.includes("density") && "vehicles",
    roads.some(({ single_truck }) => single_truck) && "trucks",
    !varied.includes("rules") && keys.map(({ setting }) => setting).filter((setting) => isUnread(setting, roads)),
  ].flat();
  const told = keys.flatMap(({ setting, always_printed }) => {
    const value = settingOf(first, setting);
    if (!varied.some((name) => DECIDES[name]?.test(setting)) && !roads.some((road) => takesEffect(setting, road)))
      return [];
    if (untold.includes(setting) || others.some((other) => settingOf(other, setting) !== value)) return [];
    return always_printed || value !== settingOf(defaults, setting)
      ? [`${settingLabel(setting, first)}: ${value}`]
      : [];
  });
  return [...told, ...fixed].join(" · ");
}

/** Breaks such a list into lines of about this many characters, between its settings where it can. */
export function settingLines(settings: string, characters: number): string[] {
  const lines: string[] = [];
  for (const part of settings.split(/(?<= ·|;) /)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + part.length < characters) lines[lines.length - 1] = `${last} ${part}`;
    else lines.push(part);
  }
  return lines.map((line) => line.replace(/ ·$/, ""));
}
