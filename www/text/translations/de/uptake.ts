import type { uptake as english } from "../../en/uptake";

export const uptake = {
  uptake: {
    task: "Nur einige",
    title: "Und wenn nur einige so fahren?",
    caption:
      "Mittel über Stunden. Bänder zeigen, wie weit der Zufall sie meist verschiebt. Ein Klick öffnet die Straße.",
    file: (way) => `Wenn nur einige so fahren: ${way}`,
    drivers: "Wer wie fährt",
    some: "Einige Autos",
    rest: "Der Rest",
    roadsGroup: "Gruppe dieser Straße",
    notes: "Lkw fahren immer wie der Rest. Verglichen wird mit der waagerechten Linie, bei der niemand so fährt.",
    replacesGroup: "Die eigene Gruppe der Straße bleibt hier außen vor.",
    members: "wer so fährt",
    others: "die anderen Autos",
    measuring: "Erst fahren wenige so, dann immer mehr …",
    noCars: "Dazu müssen mindestens zwei Autos fahren. Ändere den Verkehr oder senke den Lkw-Anteil.",
    doNotMix: (some, rest) =>
      `„${some}“ und „${rest}“ passen nicht auf eine Straße: Ihre Arten, dem Vordermann zu folgen, sind zusammen nicht sicher. Wähle auf einer Seite andere Fahrer.`,
    nothingToShow: "Mit diesen Fahrern gibt es nichts zu messen.",
    plain: {
      no_difference: "So zu fahren ändert nichts Nennenswertes, weder für einen selbst noch für die anderen.",
      too_noisy: "Auf dieser Straße streuen die Läufe zu sehr, um zu sagen, wem diese Fahrweise nützt oder schadet.",
    },
    kinds: {
      helps_all: "nützt einem selbst und den anderen",
      helps_its_drivers: "nützt einem selbst",
      helps_its_drivers_at_others_cost: "nützt einem selbst, auf Kosten der anderen",
      helps_others: "nützt nur den anderen",
      pays_while_rare: "lohnt sich nur, solange es selten ist",
      pays_when_common: "lohnt sich erst, wenn es viele tun",
      harms: "schadet",
      keeps_cars_outside: "lässt mehr Autos draußen warten, was das Tempo nicht zeigt",
    },
    effects: {
      gain: (change, isLargest) => `${isLargest ? "bis zu " : ""}${change} schneller`,
      loss: (change, isLargest) => `${isLargest ? "bis zu " : ""}${change} langsamer`,
      negligible: () => "etwa gleich schnell",
      unclear: () => "nicht erkennbar schneller oder langsamer",
    },
    result: (kind, share, { some, all, others }) =>
      `So zu fahren ${kind}: Tun es ${share}, sind sie ${some}; tun es alle, sind sie ${all}; dazwischen sind die anderen ${others}.`,
    stranded: "Manche Fahrzeuge kommen allerdings nie durch.",
    overloaded: "Es kommen mehr an als hinein, draußen wächst also eine Warteschlange.",
  },
} satisfies typeof english;
