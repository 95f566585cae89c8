import type { road as english } from "../../en/road";
import { cars, carsLose, counted, locale, roughly } from "./phrases";

const about = (count: number, isRounded: boolean): string => roughly(cars(count), isRounded);
const DRAG_ONE = "Zieh einen Lkw auf die andere Spur.";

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

  story: {
    empty: () => "Die Straße ist leer. Erhöhe die Dichte, dann kommen Fahrzeuge.",
    starting: (hasTrucks) => `Die Fahrzeuge fahren aus dem Stand los.${hasTrucks ? " Achte auf die orangen Lkw." : ""}`,
    onlyTrucks: () => "Es gibt nur Lkw, also wird niemand aufgehalten. Senke den Lkw-Anteil, dann kommen Autos.",
    free: () => "Ohne langsame Lkw fahren die Autos frei. Füge mit dem Lkw-Anteil ein paar hinzu.",
    jams: () => "Staus kommen und gehen ganz ohne Lkw: Trödeln genügt. Senke die Dichte, und sie verschwinden.",
    full: (speed, hasTrucks, isRounded) =>
      `Die Straße ist einfach voll: Das Gedränge${hasTrucks ? ", nicht die Lkw," : ""} hält die Autos bei ${roughly(speed, isRounded)}. Senke die Dichte.`,
    dawdling: () => "Alle trödeln so sehr, dass kaum wieder anfährt, wer einmal steht. Senke den Trödelfaktor.",
    slowStart: () => "Wer steht, fährt nur träge an, also bleibt ein Stau. Senke „Träges Anfahren“ unter Mehr.",
    mostlyCrowd: () => "Die Staus kommen vom Gedränge, die Lkw tun wenig dazu. Senke die Dichte.",
    closing: () =>
      "Auf diesem Ring holen Autos langsame orange Lkw ein. Sieh zu, was passiert, wenn Lkw gleichauf fahren.",
    passing: () => "Die Autos kommen fast ohne Verlust an den Lkw vorbei. Erhöhe die Dichte: Wann geht das nicht mehr?",
    queue: () => "Hinter einem Lkw bildet sich eine Schlange. Klick ein Auto an und frag, warum es nicht überholt.",
    longQueue: (count, isRounded) =>
      `Eine Schlange von ${about(count, isRounded)} zwängt sich an einem Lkw vorbei. Klick ein Auto an und frag, was es aufhält.`,
    oneLane: (count, isRounded, loss) =>
      `Niemand kann überholen, so hält ein Lkw ${about(count, isRounded)} auf. ${carsLose(loss, isRounded)} Klick den Lkw an und entferne ihn.`,
    plug: (count, isRounded, loss, lanes) =>
      `${lanes > 2 ? "Lkw sperren alle" : "Zwei Lkw sperren beide"} Spuren und halten ${about(count, isRounded)} auf. ${carsLose(loss, isRounded)} Befreie sie: ${DRAG_ONE}`,
    leakyPlug: (count, isRounded, loss) =>
      `Nur wenige kommen zwischen den Lkw durch, ${about(count, isRounded)} warten. ${carsLose(loss, isRounded)} ${DRAG_ONE}`,
    jamPlug: (count, isRounded, loss, lanes) =>
      `Hinter einem Lkw stauen sich ${about(count, isRounded)} auf ${lanes > 2 ? "allen" : "beiden"} Spuren. ${carsLose(loss, isRounded)} Hilft eine andere Fahrregel?`,
    bottleneck: {
      closure: (vehicles) =>
        `Die Baustelle ist der Engpass, ${vehicles} warten davor. Kommen bei höherer Dichte mehr durch?`,
      limit: (vehicles) =>
        `Das Tempolimit ist der Engpass, ${vehicles} warten davor. Wie hoch muss es sein, damit die Schlange verschwindet?`,
      hill: (vehicles) => `Lkw kriechen den Berg hinauf, ${vehicles} warten dort. Hilft ein Überholverbot?`,
      light: (vehicles) => `Die Ampel hält ${vehicles} auf. Wie lange muss sie grün sein, damit alle durchkommen?`,
      breakdown: (vehicles) =>
        `Ein Fahrzeug hat eine Panne, ${vehicles} warten dahinter. Klick es an, um es freizugeben.`,
    },
    vehicles: (count, isRounded) => roughly(counted(count, "Fahrzeug", "Fahrzeuge"), isRounded),
    bannedPlug: () =>
      "Auch mit Verbot braucht ein Lkw rechts eine Lücke, und dieser Pfropfen lässt bisher keine. Ein Neustart zeigt das Verbot von Anfang an.",
    plugElsewhere: (count, isRounded) =>
      `Lkw sperren die Straße und halten ${about(count, isRounded)} auf. Klick sie auf dem Ring an.`,
    dissolving: () =>
      "Der Pfropfen hat sich gelöst, und Autos verlassen die Schlange. Sieh zu, wie sie schneller werden.",
    freed: (speed, gain, isRounded, hasQueue) =>
      `Du hast die Autos befreit: Sie ${hasQueue ? "ziehen vorbei und " : ""}fahren ${roughly(speed, isRounded)}, ${gain} mehr. Schaffen sie es allein? Wähle „Vorausschauen“, dann „Neustart“.`,
    cured: (speed, gain, isRounded) =>
      `Deine Änderung hat die Autos befreit: Sie fahren ${roughly(speed, isRounded)}, ${gain} mehr. Klappt das auch bei höherer Dichte?`,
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
