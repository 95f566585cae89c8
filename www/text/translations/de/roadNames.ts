import type { roadNames as english } from "../../en/roadNames";

export const roadNames = {
  roadNames: {
    open: (arrivals) => `offen, ${arrivals}`,
    noMeter: "ohne Zuflussampel",
    noGroup: "ohne Gruppe",
    groups: {
      alike: (share) => `eine Gruppe von ${share}`,
      selfDriving: (share) => `${share} autonome Autos`,
      weavers: (share) => `${share} Spurspringer`,
      slow: (share) => `${share} Langsamfahrer`,
      written: (share) => `${share} mit eigener Regel`,
      other: (share) => `eine Gruppe von ${share}`,
    },
  },
} satisfies typeof english;
