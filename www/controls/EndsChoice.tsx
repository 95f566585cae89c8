import type { JSX } from "preact";
import { closed, isOpen, opened } from "../engine/ends";
import type { Typed } from "../engine/links";
import type { Scenario } from "../engine/pkg/twolane";
import type { Road } from "../play/road";
import { t } from "../text";
import { Choice } from "./Choice";

interface Props {
  scenario: Scenario;
  /** The running road, whose traffic goes on. */
  road?: Road | undefined;
  onChange: (settings: Typed) => void;
}

/** A loop or an open road. */
export function EndsChoice({ scenario, road, onChange }: Props): JSX.Element {
  return (
    <Choice
      label={t.ends.label}
      showsLabel
      options={t.ends.options}
      value={isOpen(scenario) ? "open" : "loop"}
      onChange={(ends) => onChange((ends === "open" ? opened : closed)(scenario, road?.engine.readout()))}
    />
  );
}
