import type { JSX } from "preact";
import { read_step } from "../engine/pkg/twolane";
import { attempt } from "../state/messages";
import { t } from "../text";
import { typedCount } from "../words/typed";
import { conversion } from "../words/units";
import { TypedField } from "./TypedField";

interface Props {
  label: string;
  step?: number;
  onSubmit: (step: number) => void;
}

export function StepField({ label, step, onSubmit }: Props): JSX.Element {
  return (
    <TypedField
      label={label}
      value={String(step ?? "")}
      unit={t.units[conversion("steps").name].short}
      read={typedCount}
      onSubmit={(text) => attempt(() => onSubmit(read_step(text)))}
    />
  );
}
