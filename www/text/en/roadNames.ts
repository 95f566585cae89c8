// The words that tell compared roads apart.
import type { GroupKind } from "../../engine/groups";

export const roadNames = {
  roadNames: {
    open: (arrivals: string) => `open, ${arrivals}`,
    noMeter: "no meter",
    noGroup: "no group",
    groups: {
      alike: (share: string) => `a group of ${share}`,
      selfDriving: (share: string) => `${share} self-driving cars`,
      weavers: (share: string) => `${share} weavers`,
      slow: (share: string) => `${share} slow drivers`,
      written: (share: string) => `${share} by a rule of their own`,
      other: (share: string) => `a group of ${share}`,
    } satisfies Record<GroupKind, unknown>,
  },
};
