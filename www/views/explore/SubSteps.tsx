// One step in slow motion: what each part of it does to the selected vehicle.
import type { JSX } from "preact";
import { isOnRamp } from "../../engine/course";
import type { Inspection, Scenario, SubStep } from "../../engine/pkg/twolane";
import { t } from "../../text";
import { distance, speed } from "../../words/units";

const { effects, parts, ofLane } = t.driver;

function effectOf({ part, takes_part, vehicles, before, after }: SubStep, { lanes, group_p }: Scenario): string {
  if (part === "earlier_vehicles" || part === "later_vehicles" || part === "enter") return effects[part](vehicles);
  if (!takes_part) return effects.notItsTurn;
  if (part === "dawdle" && before.kind === "member" && group_p === 0) return t.group.neverDawdles(speed(after.speed));
  if (part === "change_lanes" && isOnRamp(before, { lanes }))
    return t.ends.merging.hasJoined(after.lane !== before.lane);
  if (part === "change_lanes") return effects.lane(after.lane !== before.lane, after.lane > before.lane);
  return part === "move" ? effects.move(distance(after.speed)) : effects[part](speed(before.speed), speed(after.speed));
}

export function SubSteps({
  inspection: { sub_steps, sub_steps_done: done },
  scenario,
}: {
  inspection: Inspection;
  scenario: Scenario;
}): JSX.Element {
  return (
    <ol class="sub-steps">
      {sub_steps.map((subStep, index) => (
        <li aria-current={index === done - 1 ? "step" : undefined} class={index < done ? "done" : undefined}>
          <b>{subStep.lane === null ? parts[subStep.part] : ofLane(parts[subStep.part], subStep.lane > 0)}.</b>{" "}
          {index < done && effectOf(subStep, scenario)}
        </li>
      ))}
    </ol>
  );
}
