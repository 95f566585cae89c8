import type { seat as english } from "../../en/seat";

const vehicle = (isTruck: boolean): string => (isTruck ? "Lkw" : "Auto");

export const seat = {
  seat: {
    title: "Der Fahrersitz",
    take: "Fahrersitz",
    riding: "Du fährst mit",
    leave: "Aussteigen",
    caption: "Rot: bremst. Gelb: wartet auf den Spurwechsel.",
    stills: "Bei diesem Tempo gibt es zwei Bilder pro Sekunde.",
    film: "Film speichern",
    notThere: (time) => `Dieses Fahrzeug war bei ${time} noch nicht auf der Straße. Lass den Film später beginnen.`,
    wish: "Du willst",
    lost: "Bisher verloren",
    during: (time) => `in ${time}`,
    brokenDown: "Panne",
    beside: (isTruck) => `${vehicle(isTruck)} neben dir`,
    describe: {
      own: (isTruck, speed, lane) => `Der Blick aus einem ${vehicle(isTruck)} mit ${speed}, ${lane}.`,
      ahead: (isTruck, gap) => `Davor ist ein ${vehicle(isTruck)}, dazwischen ${gap} frei.`,
      nobodyAhead: "Auf der eigenen Spur ist niemand in Sicht.",
      behind: (isTruck, gap) => `Im Spiegel ist ein ${vehicle(isTruck)}, dazwischen ${gap} frei.`,
      beside: (isTruck, isLeft) => `${isLeft ? "Links" : "Rechts"} daneben ist ein ${vehicle(isTruck)}.`,
      thingAhead: (thing, distance) => `${distance} voraus: ${thing}.`,
      thingHere: (thing) => `Hier: ${thing}.`,
      light: (isRed) => (isRed ? "eine rote Ampel" : "eine grüne Ampel"),
      lost: (wish, lost, time) => `Wunschtempo ${wish}. Verloren: ${lost} in ${time}.`,
    },
  },
} satisfies typeof english;
