// What is typed into a field, as the engine takes it: read by the page's language, in the unit on show.
import { keyOf } from "../engine/catalogue";
import { list_items, read_typed_list, read_typed_number, type Setting } from "../engine/pkg/twolane";
import { t } from "../text";
import { conversionOf } from "./settings";
import { decimalMark, type UnitName, withUnit } from "./units";

export interface Understood {
  /** In the model's units. Text that could not be read stays as it is, for the engine to name its mistake. */
  text: string;
  /** How it was read, if it could have meant something else. */
  note?: string | undefined;
}

const tidy = (value: number): string => String(Number(value.toPrecision(12)));

/** Without digit groups, which are what was in doubt. */
function readAs(plain: string, unit: UnitName): string {
  return t.problems.readAs([withUnit(plain.replace(".", decimalMark()), unit)]);
}

export function typedCount(text: string): Understood {
  const reading = read_typed_number(text, decimalMark(), true);
  return { text: reading?.plain ?? text, note: reading?.is_doubtful ? readAs(reading.plain, "none") : undefined };
}

/** The unit on show may be typed too, or left out. */
export function typedSetting(setting: Setting, text: string): Understood {
  const { factor, name } = conversionOf(setting);
  const isWhole = keyOf(setting).kind.type === "whole";
  const [, digits = "", rest = ""] = /^([^a-z%]*(?:e[-+]?\d+)?)(.*)$/is.exec(text.trim()) ?? [];
  const unit = rest.trim().toLowerCase();
  const isInMetres = name === "kilometres" && unit === t.units.metres.short;
  const isShownUnit = unit === "" || unit === t.units[name].short.toLowerCase();
  const reading = read_typed_number(digits, decimalMark(), isWhole && factor === 1);
  if (!reading || !(isShownUnit || isInMetres)) return { text };

  const number = Number(reading.plain);
  // 1/64 is a share of the whole, whatever unit the field has.
  if (!isWhole && unit === "" && digits.includes("/")) {
    const shown = String(Number((number * factor).toPrecision(5)));
    return { text: reading.plain, note: factor === 1 ? undefined : readAs(shown, name) };
  }
  const mayBeAFraction = !isWhole && factor !== 1 && unit === "" && number > 0 && number < 1;
  const note = reading.is_doubtful || mayBeAFraction ? readAs(reading.plain, isInMetres ? "metres" : name) : undefined;
  if (factor === 1) return { text: reading.plain, note };
  const value = number / factor / (isInMetres ? 1000 : 1);
  return { text: isWhole ? String(Math.round(value)) : tidy(value), note };
}

/** A link's list of values for `variable`, as one would type it. */
export function listText(variable: string, list: string): string {
  return list_items(list, variable, decimalMark()).join(decimalMark() === "," ? "; " : ", ");
}

export function typedList(variable: string, text: string): Understood {
  const reading = read_typed_list(text, variable, decimalMark());
  if (!reading) return { text };
  const items = list_items(reading.plain, variable, decimalMark());
  return { text: reading.plain, note: reading.is_doubtful ? t.problems.readAs(items) : undefined };
}
