import type { openMarks as english } from "../../en/openMarks";

export const openMarks: typeof english = {
  start: "Anfang",
  end: "Ende",
  waiting: (count) => `${count} ${count === "1" ? "wartet" : "warten"}`,
  describe: {
    wholeRoad: "Die ganze offene Straße als Hufeisen, vom Anfang bis zum Ende. Ein Klick verschiebt die Nahansicht.",
    spaceTime: "Ein Raum-Zeit-Diagramm: die offene Straße vom Anfang links bis zum Ende, die Zeit läuft nach unten.",
    atStart: (count) => `In der Warteschlange am Anfang: ${count}.`,
    atRamp: (ramp, count) => `${ramp}, in der Warteschlange: ${count}.`,
    onRamps: (count) => `Fahrzeuge auf den Auffahrten: ${count}.`,
    members: (count) => `Autos der Gruppe, als Pfeilspitzen gezeichnet: ${count}.`,
  },
  spaceTime: {
    caption: "Vom Anfang bis zum Ende, die Zeit läuft nach unten.",
    titleAndCaption: "Wo alle waren: vom Anfang bis zum Ende, die Zeit läuft nach unten.",
  },
  seat: {
    onRamp: (isTruck, speed) => `Der Blick aus einem ${isTruck ? "Lkw" : "Auto"} mit ${speed}, auf einer Auffahrt.`,
    rampEnds: (distance) => `${distance} voraus endet die Auffahrt.`,
    roadEnds: (distance) => `${distance} voraus endet die Straße.`,
    isMember: "Es gehört zur Gruppe.",
  },
  member: "die Gruppe",
  memberCar: (speed, isQueued) =>
    `ein Auto der Gruppe${speed ? ` mit ${speed}` : ", das steht"}${isQueued ? ", in einer Schlange" : ""}`,
};
