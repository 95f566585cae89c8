// What is happening on a road, as one of a few situations. The catalogue has a sentence for each.
import type { GroupKind } from "../../../engine/groups";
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
        | "dissolving"
        | "unplugged"
        | "braking"
        | "banned"
        | "opened"
        | "closed"
        | "filling"
        | "emptying"
        | "noCar"
        | "severalWithGroup";
    }
  | { name: "starting"; trucks: number }
  | { name: "passing"; canPass: boolean }
  | { name: "queue" | "longQueue"; cars: number; trucks: number }
  | { name: "full"; speed: number; hasTrucks: boolean }
  | {
      name: "driving" | "oneLane" | "plug" | "plugAgain" | "leakyPlug" | "jamPlug" | "plugElsewhere" | "queueElsewhere";
      cars: number;
      /** It is left out where it is next to nothing. */
      loss: number | undefined;
      lanes: number;
    }
  | { name: "bottleneck"; cause: QueueCause; vehicles: number; isInView: boolean }
  | { name: "slowedBy"; cause: Obstruction | "breakdown" | "obstacles" | "trucks"; share: number }
  | { name: "placed"; thing: Exclude<ThingKind, "detector"> }
  | { name: "metered"; steps: number }
  | { name: "line"; cause: "arrivals" | "trucks" | "ramp" | "meter"; vehicles: number }
  | { name: "grouped" | "helpedByGroup"; group: GroupKind; share: number }
  | { name: "slowedByGroup"; group: GroupKind; share: number; isEverybody: boolean }
  | { name: "groupSpeeds"; group: GroupKind; members: number; others: number }
  | { name: "otherLanes"; vehicles: number; lanes: number }
  | { name: "stranded"; vehicles: number }
  | { name: "freed" | "cured"; speed: number; gain: number; hasQueue: boolean };

/** An open road has other words for some situations, since it has no density to set and no ring to click. */
export type Told = Situation & { isOpen: boolean };
