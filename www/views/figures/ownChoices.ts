// What a figure of one's own starts with: whole examples, and the values for a newly chosen variable.
import type { Kind, Quantity, Scenario } from "../../engine/pkg/twolane";
import type { t } from "../../text";

const SMALL_RING = "lanes=1&length=50&vehicles=25&vmax=2&p=0.5&own.warmup=100&own.steps=100";

export const EXAMPLES: Record<keyof typeof t.ownFigure.each, string> = {
  diagram: "trucks=0.05&length=1000&own.by=rules&own.by_values=symmetric,asymmetric,anticipation",
  errors: `${SMALL_RING}&own.x=repeats&own.x_values=10,20,50,100,200,500,1000&own.errors=1&own.log=1`,
  lengths: `${SMALL_RING}&own.x_values=0:1:0.1&own.by=length&own.by_values=10,50,500&own.repeats=100`,
  light: "lanes=1&length=400&density=0.1&p=0.25&light=30/30:200&own.x=light-cycle&own.x_values=10:200:5&own.steps=6000",
  meter:
    "inflow=0.45&length=600&p=0.25&ramp=0.15:400-430&own.y=trip-time&own.x=meter&own.x_values=0:16:2&own.warmup=6000&own.steps=10000",
  selfDriving:
    "density=0.2&length=1000&p=0.25&group=0.5&group_p=0&own.x=group&own.x_values=0:1:0.1&own.by=trucks&own.by_values=0;0.1",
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
  // Stretches that the figure brings begin in the middle of the road.
  const tenth = Math.floor(road.length / 10);
  const lengths: [string, string] = [`0:${4 * tenth}:${Math.ceil(tenth / 4)}`, `0;${tenth};${4 * tenth}`];
  const places: [string, string] = [`${tenth}:${8 * tenth}:${tenth}`, `${tenth};${5 * tenth}`];
  const phases: [string, string] = ["5:60:5", "10;30;60"];
  const lists: Partial<Record<Quantity, [across: string, curves: string]>> = {
    density: ["0.02:0.4:0.02", "0.05,0.1,0.2"],
    vehicles: [`${stride}:${Math.min(20 * stride, road.length)}:${stride}`, `${stride}:${3 * stride}:${stride}`],
    trucks: ["0:0.3:0.02", "0,0.05,0.2"],
    length: [[1, 2, 4, 8].map((times) => times * length).join(";"), `${length};${4 * length}`],
    // So far apart that no two values share a run.
    seed: [`1:${1 + 7 * repeats}:${repeats}`, `1:${1 + 2 * repeats}:${repeats}`],
    lanes: ["1:4", "1:3"],
    closure_length: lengths,
    limit_length: lengths,
    hill_length: lengths,
    closure_start: places,
    limit_start: places,
    hill_start: places,
    light_cell: places,
    detector_cell: places,
    ramp_length: [`${Math.ceil(tenth / 20)}:${tenth}:${Math.ceil(tenth / 20)}`, `${Math.ceil(tenth / 10)};${tenth}`],
    ramp_start: places,
    exit_cell: places,
    ramp_rate: ["0:0.4:0.04", "0,0.1,0.2"],
    inflow: ["0.05:0.7:0.05", "0.2,0.35,0.5"],
    meter: ["0:16:2", "0;8;16"],
    group: ["0:1:0.1", "0,0.5,1"],
    group_vmax: [`1:${road.vmax}`, "2,3,5"],
    closure_lane: [`0:${road.lanes - 1}`, `0:${road.lanes - 1}`],
    limit_speed: [`1:${road.vmax}`, "1:3"],
    hill_speed: [`1:${road.truck_vmax}`, "1:3"],
    light_cycle: ["10:200:10", "20;60;120"],
    light_green_share: ["0.1:1:0.1", "0.25,0.5,0.75"],
    light_green: phases,
    light_red: phases,
    warmup: ["0;100;300;1000;3000", "0;3000"],
    steps: ["100;300;1000;3000", "100;3000"],
    repeats: ["2;5;10;20;50", "2;20"],
  };
  const [across, curves] =
    lists[quantity] ?? (kind.type === "fraction" ? ["0:1:0.1", "0.1,0.3,0.5"] : ["1:8", "2,3,5"]);
  return areCurves ? curves : across;
}
