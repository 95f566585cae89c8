// What is happening on a road, as one of a few situations. The catalogue has a sentence for each.
import type { ThingKind } from "../../../engine/pkg/twolane";

export type Obstruction = Exclude<ThingKind, "detector" | "exit">;
export type QueueCause = Obstruction | "breakdown" | "braking";

export type Situation =
  | {
      name:
        | "empty"
        | "onlyTrucks"
        | "free"
        | "harmless"
        | "jams"
        | "mostlyCrowd"
        | "dawdling"
        | "slowStart"
        | "severalCauses"
        | "bannedPlug"
        | "closing"
        | "passing"
        | "queue"
        | "dissolving"
        | "braking"
        | "banned";
    }
  | { name: "starting"; hasTrucks: boolean }
  | { name: "full"; speed: number; hasTrucks: boolean }
  | {
      name: "driving" | "longQueue" | "oneLane" | "plug" | "leakyPlug" | "jamPlug" | "plugElsewhere" | "queueElsewhere";
      cars: number;
      /** It is left out where it is next to nothing. */
      loss: number | undefined;
      lanes: number;
    }
  | { name: "bottleneck"; cause: QueueCause; vehicles: number; isInView: boolean }
  | { name: "slowedBy"; cause: Obstruction | "breakdown" | "obstacles" | "trucks"; share: number }
  | { name: "placed"; thing: Obstruction }
  | { name: "otherLanes"; vehicles: number; lanes: number }
  | { name: "stranded"; vehicles: number }
  | { name: "freed" | "cured"; speed: number; gain: number; hasQueue: boolean };
