// What a figure of one's own starts with: whole examples, and the values for a newly chosen variable.
import type { Kind, Quantity, Scenario } from "../../engine/pkg/twolane";
import type { t } from "../../text";

const SMALL_RING = "lanes=1&length=50&vehicles=25&vmax=2&p=0.5&own.warmup=100&own.steps=100";

export const EXAMPLES: Record<keyof typeof t.ownFigure.each, string> = {
  diagram: "trucks=0.05&length=1000&own.by=rules&own.by_values=symmetric,asymmetric,anticipation",
  errors: `${SMALL_RING}&own.x=repeats&own.x_values=10,20,50,100,200,500,1000&own.errors=1&own.log=1`,
  lengths: `${SMALL_RING}&own.x_values=0:1:0.1&own.by=length&own.by_values=10,50,500&own.repeats=100`,
  counter: "lanes=1&length=1000&p=0.25&own.y=detector-flow&own.x_values=0.05:1:0.05&own.steps=3600",
};

export function suggestedValues(
  quantity: Quantity,
  kind: Kind,
  road: Scenario,
  repeats: number,
  areCurves: boolean,
): string {
  if (kind.type === "switch") return "0,1";
  if (kind.type === "choice") return kind.names.slice(0, 4).join();
  const stride = Math.max(1, Math.round((road.length * road.lanes) / (areCurves ? 10 : 50)));
  const length = Math.min(road.length, 125_000);
  const lists: Partial<Record<Quantity, [across: string, curves: string]>> = {
    density: ["0.02:0.4:0.02", "0.05,0.1,0.2"],
    vehicles: [`${stride}:${Math.min(20 * stride, road.length)}:${stride}`, `${stride}:${3 * stride}:${stride}`],
    trucks: ["0:0.3:0.02", "0,0.05,0.2"],
    length: [[1, 2, 4, 8].map((times) => times * length).join(";"), `${length};${4 * length}`],
    // So far apart that no two values share a run.
    seed: [`1:${1 + 7 * repeats}:${repeats}`, `1:${1 + 2 * repeats}:${repeats}`],
    lanes: ["1:4", "1:3"],
    warmup: ["0;100;300;1000;3000", "0;3000"],
    steps: ["100;300;1000;3000", "100;3000"],
    repeats: ["2;5;10;20;50", "2;20"],
  };
  const [across, curves] =
    lists[quantity] ?? (kind.type === "fraction" ? ["0:1:0.1", "0.1,0.3,0.5"] : ["1:8", "2,3,5"]);
  return areCurves ? curves : across;
}
