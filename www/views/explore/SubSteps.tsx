// One step in slow motion: what each part of it does to the selected vehicle.
import type { JSX } from "preact";
import type { Inspection, SubStep } from "../../engine/pkg/twolane";
import { t } from "../../text";
import { distance, speed } from "../../words/units";

const { effects, parts, ofLane } = t.driver;

function effectOf({ part, takes_part, vehicles, before, after }: SubStep): string {
  if (part === "earlier_vehicles" || part === "later_vehicles" || part === "enter") return effects[part](vehicles);
  if (!takes_part) return effects.notItsTurn;
  if (part === "change_lanes") return effects.lane(after.lane !== before.lane, after.lane > before.lane);
  return part === "move" ? effects.move(distance(after.speed)) : effects[part](speed(before.speed), speed(after.speed));
}

export function SubSteps({ inspection: { sub_steps, sub_steps_done: done } }: { inspection: Inspection }): JSX.Element {
  return (
    <ol class="sub-steps">
      {sub_steps.map((subStep, index) => (
        <li aria-current={index === done - 1 ? "step" : undefined} class={index < done ? "done" : undefined}>
          <b>{subStep.lane === null ? parts[subStep.part] : ofLane(parts[subStep.part], subStep.lane > 0)}.</b>{" "}
          {index < done && effectOf(subStep)}
        </li>
      ))}
    </ol>
  );
}
