import type { road as english } from "../../en/road";
import { cars, locale } from "./phrases";

export const road = {
  time: {
    group: "Zeit",
    play: "Weiter",
    pause: "Pause",
    reset: "Neustart",
    step: "Schritt",
    back: "Zurück",
    newSeed: "Neuer Startwert",
    speed: "Abspieltempo",
    times: (factor) => (factor === 1 ? "Echtzeit" : `${factor.toLocaleString(locale)}× Echtzeit`),
    fastest: "maximal",
    timeline: "Zeitleiste",
    rewind: "Zeit",
    formed: (time) => `Zu ${time}, als ein Pfropfen entstand`,
    dissolved: (time) => `Zu ${time}, als sich ein Pfropfen löste`,
    left: (time) => `Zu ${time}, als ein Pfropfen die Straße verließ`,
    eventKey: { formed: "Pfropfen entsteht", dissolved: "löst sich auf" },
    skipAhead: "Vorspulen",
  },

  readouts: {
    averages: "Mittel über die zweite Hälfte der Zeit seit der letzten Änderung",
    average: "Aktuelles Mittel",
    now: "Gerade jetzt",
    settling: { drifting: "noch nicht stabil", too_few_runs: "nur dieser Lauf", settled: "stabil" },
    settlingHelp: {
      drifting: "Die Straße pendelt sich noch ein, die Werte werden sich also ändern.",
      too_few_runs:
        "Das gilt für diesen Lauf. Pfropfen und Staus halten so lange, dass ein anderer Startwert anderes ergeben kann.",
      settled: "Die Straße hat sich eingependelt. ± zeigt, wie weit der Zufall einen Wert meist verschiebt.",
    },
    vehicles: "Fahrzeuge",
    time: "Zeit",
    trucks: "Lkw",
    oldestPlug: "Ältester Pfropfen",
    meanLife: (ended) => `Ø Dauer (${ended} Pfropfen)`,
    longestLife: "Längste Pfropfendauer",
  },

  closeUp: {
    name: "Nahansicht",
    canSelect: "Nahansicht. Pfeiltasten wählen ein Fahrzeug, mit Umschalt versetzen sie es.",
    canPan: "Nahansicht. Pfeiltasten schauen zurück und voraus.",
    describe: (count, trucks) => `Ein Stück einer Straße mit ${cars(count)} und ${trucks} Lkw.`,
    describeQueues: (plugs, queue) =>
      `${plugs} Pfropfen. ${queue > 0 ? `Die längste Schlange hat ${cars(queue)}.` : "Es gibt keine Schlange."}`,
    gap: (needs, has, isBehind) => `braucht ${isBehind ? "hinten" : "vorn"} ${needs}, hat ${has}`,
    ownGap: (needs, has) => `will vorn ${needs}, hat ${has}`,
    gapTaken: "nebenan kein Platz",
    legend: {
      truck: "Lkw",
      standing: "Autos, von stehend",
      fast: (speed) => `bis ${speed}`,
      queue: "Schlange",
      direction: "Fahrtrichtung →",
    },
    ask: "Fahrer fragen",
    backToPlug: "Zu den Lkw",
  },

  ring: {
    title: "Die ganze Straße",
    caption: (length) => `Ring von ${length}. Rahmen: Nahansicht.`,
    describe: "Die ganze Straße als Ring. Ein Klick bewegt die Nahansicht dorthin.",
    carsNow: "Autos jetzt",
    lost: (share) => `−${share} durch Lkw`,
    without: (speed) => `${speed} ohne sie`,
    crowd: "gebremst vom Gedränge",
    dawdling: "gebremst vom Trödeln",
    slowStart: "träges Anfahren",
    bottleneck: "gebremst vom Engpass",
  },

  spaceTime: {
    title: "Wo alle waren",
    caption: "Der Ring aufgeschnitten, die Zeit läuft abwärts.",
    titleAndCaption: "Wo alle waren: Ring aufgeschnitten, Zeit nach unten.",
    describe: "Ein Weg-Zeit-Diagramm: der Ring von links nach rechts aufgeschnitten, die Zeit läuft abwärts.",
    position: (unit) => `Ort (${unit}) →`,
    fromTruck: (unit) => `vom Lkw (${unit})`,
    filling: "Jede Sekunde kommt eine Zeile dazu.",
    where: (time, place) => `Zur Zeit ${time}, am Ort ${place}:`,
    vehicle: (isTruck, speed, isQueued) =>
      `${isTruck ? "ein Lkw" : "ein Auto"} ${speed ? `mit ${speed}` : "im Stillstand"}${isQueued && !isTruck ? ", in einer Schlange" : ""}`,
    nobody: "leere Straße",
  },

  more: {
    tabs: { road: "Straße", pictures: "Bilder", numbers: "Zahlen" },
    tabsName: "Teil des Bereichs",
    addCar: "Auto hinzufügen",
    addTruck: "Lkw hinzufügen",
    chart: "Diagramm",
    charts: { diagram: "Fundamentaldiagramm", profile: "Dichte um einen Lkw", waits: "Wartezeiten" },
    yAxis: "Senkrechte Achse",
    fullRange: "Bis zur vollen Straße",
    shownLanes: "Spuren im Rückblick",
    lanes: { all: "alle Spuren", left: "linke Spur", right: "rechte Spur" },
    pointOfView: "Rückblick gesehen",
    viewpoints: { road: "vom Straßenrand", truck: "von einem Lkw" },
    zoomIn: "Vergrößern",
    zoomOut: "Verkleinern",
    followPlug: "Dem größten Pfropfen folgen",
  },
} satisfies typeof english;
