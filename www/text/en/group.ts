// The group: who drives differently, and what that assumes.
import type { GroupKind } from "../../engine/groups";

export const group = {
  group: {
    label: "Drivers",
    kinds: {
      alike: "all alike",
      selfDriving: "self-driving cars",
      weavers: "weavers",
      slow: "slow drivers",
      written: "my own rule",
      other: "other settings",
    } satisfies Record<GroupKind, string>,
    members: {
      alike: "group members",
      selfDriving: "self-driving cars",
      weavers: "weavers",
      slow: "slow drivers",
      written: "drivers of your rule",
      other: "group members",
    } satisfies Record<GroupKind, string>,
    member: {
      alike: "Group member",
      selfDriving: "Self-driving car",
      weavers: "Weaver",
      slow: "Slow driver",
      written: "Driver of your rule",
      other: "Group member",
    } satisfies Record<GroupKind, string>,
    title: (member: string, speed: string) => `${member} at ${speed}`,
    inShort: { members: "group", others: "others" },
    others: "other cars",
    write: "Write your rule in Rules,",
    thenChoose: "then choose it here again.",
    neverDawdles: (speed: string) => `It never dawdles, and stays at ${speed}.`,
    assumes: {
      alike: "They drive just like the other cars.",
      selfDriving: (anticipates: boolean): string =>
        anticipates
          ? "They never dawdle, and follow closely because they count on the vehicle ahead moving on."
          : "They never dawdle. In all else they drive like the other cars.",
      weavers: "Once held back, they take any lane with more room ahead, and never look behind.",
      slow: (own: string, others: string) => `They drive at most ${own}, where the other cars do ${others}.`,
      written: (toLeft: string | null, toRight: string | null, motion: string | null) =>
        [
          toLeft && `They ${toRight ? "move left" : "change lane"} if ${toLeft}.`,
          toRight && `They move right if ${toRight}.`,
          motion && `They move ${motion}.`,
        ]
          .filter(Boolean)
          .join(" "),
    },
  },
};
