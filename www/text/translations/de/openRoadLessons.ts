import type { openRoadLessons as english } from "../../en/openRoadLessons";

export const openRoadLessons = {
  "open-road": {
    title: "Ohne Ring",
    setting:
      "Auf einem Ring trifft jedes Auto irgendwann einen Lkw. Diese zwei Straßen sind offen: Man fährt links ein und nach 4,5\u00a0km hinaus. Beide haben denselben Zufluss, aber auf der zweiten sind 15 % davon Lkw.",
    roads: ["Nur Autos", "Mit Lkw"],
    question: "Bilden Lkw auch hier Pfropfen?",
    options: [
      "Kaum. Die Fahrt dauert unter 5 % länger.",
      "Ab und zu. Sie dauert 5 bis 20 % länger.",
      "Ja. Sie dauert über 20 % länger.",
    ],
    watch: "Die zweite Nahansicht sucht sich eine lange Schlange. Was fährt an ihrer Spitze? Hält sie bis zum Ende?",
    finding: (alone, mixed, longer, held) =>
      `Samt Warten am Anfang brauchte ein Auto ohne Lkw ${alone} und mit ihnen ${mixed}, also etwa ${longer} länger. Im Mittel hielten Lkw ${held} der Autos auf.`,
    why: "Pfropfen brauchen keinen Ring. Lkw fahren auf beiden Spuren ein, und zwei, die sich nahe kommen, bleiben kilometerweit beisammen. Wer sie einholt, reiht sich ein, und so wachsen die Schlangen unterwegs. Das Ende der Straße befreit diese Autos, aber hinten entstehen neue Pfropfen.",
    tryThis: "Senke den Zufluss, bis die Lkw die Fahrt um weniger als ein Zehntel verlängern.",
    achieved: (arrivals) =>
      `Geschafft: Bei ${arrivals} pro Spur treffen sich Lkw selten, und wenige Autos holen vor dem Ende ein Paar ein.`,
  },
  ramp: {
    title: "Auffahrt",
    setting:
      "Zwei volle offene Straßen ohne Lkw, jede mit einer Auffahrt. Dort kommt im Mittel alle 4\u00a0s ein Auto an. Die zweite hat eine Zuflussampel, die nur alle 10\u00a0s ein Auto einlässt.",
    roads: ["Ohne Ampel", "Mit Zuflussampel"],
    question: "Ohne Ampel gibt es Stau. Was bewirkt sie?",
    options: [
      "Wenig. Beide Straßen laufen ähnlich.",
      "Der Stau vergeht, und niemand wartet lange.",
      "Der Stau vergeht, aber an der Auffahrt wartet man lange.",
    ],
    watch: "Wo tauchen im Bild unter der ersten Straße langsame Autos auf, und wohin breiten sie sich aus?",
    finding: (jammed, flowing, waitBefore, waitAfter) =>
      `Samt Warten am Anfang dauerte die Fahrt ohne Ampel ${jammed}, mit ihr ${flowing}. Wer zuletzt zur Auffahrt kam, muss aber ${waitAfter} statt ${waitBefore} warten, und es wird mehr.`,
    why: "Straße und Auffahrt bringen zusammen mehr Autos, als zwei Spuren schaffen. Wer einfädelt, lässt andere bremsen: Dort beginnt der Stau und wächst nach hinten. Die Ampel hält den Überschuss zurück. So wandert das Warten an die Auffahrt, wo es sich auf wenige verteilt.",
    tryThis: "Senke den Zufluss der Hauptstraße, bis die erste Straße ohne Ampel fließt.",
    achieved: (arrivals) =>
      `Geschafft: Bei ${arrivals} pro Spur ist Platz für die Autos der Auffahrt. Nun lässt die Ampel sie umsonst warten.`,
  },
} satisfies typeof english;
