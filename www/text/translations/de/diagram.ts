import type { diagramWords as english } from "../../en/diagram";

export const diagramWords = {
  slopes: {
    caption: "Fluss = wie viele × wie schnell. Zeige darauf, oder ziehe.",
    captionWithTrail: "Fluss = wie viele × wie schnell. Kleine Punkte: vorher.",
    keys: "Diagramm. Pfeil links und rechts stellen die Dichte ein. Pfeil auf und ab wählen die Kurve zum Ablesen.",
    kind: (areTrucks) => (areTrucks ? "Lkw" : "Autos"),
    short: {
      few: (kind) => [
        [`wenige ${kind},`, "aber schnell"],
        ["wenige,", "schnell"],
        ["wenig,", "flott"],
      ],
      top: ["max.", "Fluss"],
      many: (kind) => [
        [`viele ${kind},`, "aber langsam"],
        ["viele,", "langsam"],
      ],
    },
    stretches: {
      empty: () => ({ title: "Eine leere Straße.", why: "Wo niemand fährt, kommt niemand durch." }),
      few: (kind) => ({
        title: `Wenige ${kind}, aber schnell.`,
        why: "Es ist Platz für mehr, also können mehr durchkommen.",
      }),
      rising: (kind) => ({
        title: "Gebremst, aber es steigt noch.",
        why: `Die ${kind} fahren nicht mit vollem Tempo, doch mehr ergeben mehr Fluss.`,
      }),
      top: () => ({ title: "Mehr kommt nicht durch.", why: "Wird es voller, frisst der Tempoverlust den Gewinn auf." }),
      flatTop: (kind) => ({
        title: "Mehr kommt nicht durch.",
        why: `Die Engstelle ist ausgelastet. Weitere ${kind} stehen nur an.`,
      }),
      falling: (kind) => ({
        title: `Mehr ${kind}, aber langsamer.`,
        why: "Sie bremsen einander so sehr, dass weniger durchkommen.",
      }),
      many: (kind) => ({
        title: `Viele ${kind}, aber langsam.`,
        why: "Kleine Lücken erlauben so wenig Tempo, dass weniger durchkommen.",
      }),
      standing: () => ({ title: "Stillstand.", why: "Wie viele es auch sind: Fast niemand kommt durch." }),
    },
    smallRoad: (length) => `${length} Straße bei etwa dieser Dichte`,
    howMany: "wie viele",
    howFast: "wie schnell",
    flow: "Fluss",
    longRun: (curve) => `Langzeitmittel: ${curve}.`,
    draft: (curve) => `Erste Schätzung: ${curve}.`,
  },
  dot: {
    name: "Hier zuletzt:",
    measuring: "Ihre Langzeitkurve wird gemessen.",
    on: "Auf ihrer Kurve, dem Mittel über Stunden.",
    above: "Über der Langzeitkurve:",
    below: "Unter der Langzeitkurve:",
    causes: {
      started: () => "Der Lauf hat gerade erst begonnen.",
      changed: () => "Es pendelt sich noch ein.",
      breakdown: () => "Eine Panne ist im Weg, die Kurve kennt keine.",
      otherTrucks: () => "Du hast die Zahl der Lkw geändert.",
      driven: () => "In diesem Lauf sitzt du am Steuer.",
      light: () => "Die Ampel lässt in Schüben fahren.",
      plug: () => "Ein Pfropfen hält die Autos auf. Die Kurve zählt auch Zeiten ohne.",
      moreQueues: () => "Lkw hielten mehr Autos auf als sonst.",
      growingQueue: () => "Die Schlange hinter den Lkw wächst noch.",
      fillingBottleneck: () => "Es dauert, bis alle den Engpass erreicht haben.",
      grownQueue: () => "Der Punkt zählt noch die Zeit mit kürzerer Schlange mit.",
      fewerQueues: () => "Lkw hielten weniger Autos auf als sonst.",
      noJamYet: () => "Noch fehlt der Stau, der hier bleibt.",
      lastingJam: () => "Spätes Anfahren hält einen Stau am Leben.",
      draft: () => "Die Kurve ist erst eine Schätzung.",
      shortAverage: (time) => `Der Punkt mittelt nur etwa ${time}, die Kurve Stunden.`,
      otherLength: () => "Die Kurve gilt für einen kürzeren Ring.",
      otherRuns: () => "Läufe streuen, die Kurve stammt von anderen.",
    },
  },
} satisfies typeof english;
