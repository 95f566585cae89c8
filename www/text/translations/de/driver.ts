import type { driver as english } from "../../en/driver";
import { side } from "./phrases";

const silent = (): string => "";

const CLOSED = "Diese Spur ist hier gesperrt.";
const BESIDE = "Direkt neben mir fährt jemand.";
const slowInSight = {
  yes: (): string => "Ein langsames Fahrzeug ist in Sicht.",
  no: (): string => "Kein langsames Fahrzeug ist in Sicht.",
};
const allClear = { yes: slowInSight.no, no: slowInSight.yes };

export const driver = {
  driver: {
    region: "Gewähltes Fahrzeug",
    title: (isTruck, speed) => `${isTruck ? "Lkw" : "Auto"} mit ${speed}`,
    behind: "Das Fahrzeug dahinter wählen",
    ahead: "Das Fahrzeug davor wählen",
    clear: "Auswahl aufheben",
    reasons: "Die Antworten vom Steuer",
    pauseToAsk: "Die Gründe ändern sich jede Sekunde.",
    pause: "Anhalten und fragen",
    oneLane: "Ich kann nicht überholen: Die Straße hat nur eine Spur.",
    changes: (toLeft) => `Ich wechsle gleich nach ${side(toLeft)}.`,
    stuck: (toLeft) => `Ich will nach ${side(toLeft)}, kann aber nicht.`,
    content: "Ich bleibe auf meiner Spur.",
    decidesLater: "Ich entscheide, nachdem andere gefahren sind. Die Nahansicht zeigt diesen Moment.",
    yes: "Ja.",
    no: "Nein.",
    questions: {
      want: "Will ich wechseln?",
      better: "Ist es dort besser?",
      safe: "Ist es sicher?",
      allowed: "Darf ich gerade?",
    },
    unasked: {
      want: "Ich fahre nach rechts zurück, sobald es geht.",
      better: "Mehr verlange ich nicht.",
      safe: "Neben mir ist niemand.",
      allowed: "",
    },
    answers: {
      hindered: {
        yes: ({ has, isNone }) =>
          isNone ? "Ich hänge direkt hinter jemandem." : `Vorn habe ich nur ${has} frei, das bremst mich.`,
        no: ({ has, isNone }) =>
          isNone ? "Das Fahrzeug vor mir ist schnell genug." : `Vorn habe ich ${has} frei, das reicht.`,
      },
      slower_leader: {
        yes: ({ has }) => `Ich laufe auf ein Fahrzeug mit ${has} auf.`,
        no: () => "Das Fahrzeug vor mir ist nicht langsamer als ich.",
      },
      more_room: {
        yes: ({ has, bound }) => `Die andere Spur hat vorn ${has} frei, meine ${bound}.`,
        no: ({ has, needs, isBeside }) =>
          isBeside ? BESIDE : `Besser wäre sie mit ${needs} Platz, sie hat aber ${has}.`,
      },
      enough_room: {
        yes: ({ has }) => `Sie hat vorn ${has} frei, genug für mein Tempo.`,
        no: ({ has, needs, isBeside }) => (isBeside ? BESIDE : `Ich bräuchte vorn ${needs}, sie hat ${has}.`),
      },
      faster_other: {
        yes: ({ has }) => `Das Fahrzeug dort vorn fährt ${has}, schneller als ich.`,
        no: () => "Diese Spur ist nicht schneller.",
      },
      alongside_free: { yes: () => "Neben mir ist niemand.", no: () => BESIDE },
      room_behind: {
        yes: ({ has, needs }) => `Hinten habe ich dort ${has} frei und brauche ${needs}.`,
        no: ({ has, needs }) => `Ich würde jemanden schneiden: Hinten brauche ich ${needs} und habe ${has}.`,
      },
      may_leave: { yes: silent, no: () => "Ich muss auf dieser Spur bleiben." },
      written_rule: { yes: silent, no: silent },
      ban_sends_right: { yes: () => "Das Überholverbot schickt mich nach rechts.", no: silent },
      keeps_right: { yes: () => "Ich gehöre auf die rechte Spur.", no: silent },
      obstacle: { yes: () => "Meine Spur ist versperrt, ich muss ausweichen.", no: silent },
      ramp_ends: { yes: () => "Die Auffahrt endet, ich muss einfädeln.", no: silent },
      way_round: { yes: silent, no: () => "Diese Spur ist gleich da vorn versperrt." },
      alongside_open: { yes: silent, no: () => CLOSED },
      not_banned: { yes: silent, no: () => "Lkw dürfen hier nicht überholen." },
      not_broken: { yes: silent, no: () => "Ich habe eine Panne." },
      uncontested: {
        yes: silent,
        no: () => "Von der anderen Seite will jemand denselben Platz, also bleiben wir beide.",
      },
      luck: { yes: silent, no: () => "Zufällig lasse ich diese Gelegenheit aus." },
      even_step: { yes: silent, no: () => "Nach links geht es nur in geraden Sekunden." },
      odd_step: { yes: silent, no: () => "Nach rechts geht es nur in ungeraden Sekunden." },
      in_sight: slowInSight,
      other_in_sight: slowInSight,
      not_faster: slowInSight,
      other_not_faster: slowInSight,
      clear: allClear,
      other_clear: allClear,
      pulling_away: allClear,
      other_pulling_away: allClear,
    },
    closures: {
      ahead: "Meine Spur ist vorn gesperrt.",
      alongside: CLOSED,
      behind: ({ has, needs }) => `Die Baustelle ist gerade erst zu Ende: Hinten brauche ich ${needs} und habe ${has}.`,
    },
    passedOver: (isToss) =>
      `Die andere Seite ginge auch${isToss ? " und hat ebenso viel Platz. Ich habe eine Münze geworfen" : ", hat aber vorn weniger Platz"}.`,
    broken: "Ich habe eine Panne und stehe hier, bis du mich freigibst.",
    working: "Genaue Rechnung",
    workingUnits: "In den Einheiten des Modells: Lücken in Zellen, Tempo in Zellen pro Schritt.",
    met: "Erfüllt: ",
    unmet: "Nicht erfüllt: ",
    allOf: "alles davon",
    oneOf: "eines davon",
    subjects: {
      hindered: "Lücke vorn",
      in_sight: "Lücke vorn",
      clear: "Lücke vorn",
      more_room: "Lücke auf der anderen Spur",
      enough_room: "Lücke auf der anderen Spur",
      other_in_sight: "Lücke auf der anderen Spur",
      other_clear: "Lücke auf der anderen Spur",
      room_behind: "Lücke hinten auf der anderen Spur",
      slower_leader: "Tempo vorn",
      not_faster: "Tempo vorn",
      pulling_away: "Tempo vorn",
      faster_other: "Tempo auf der anderen Spur",
      other_not_faster: "Tempo auf der anderen Spur",
      other_pulling_away: "Tempo auf der anderen Spur",
      luck: "Zufallswert",
      written_rule: "die geschriebene Regel gilt",
      ban_sends_right: "das Verbot schickt es nach rechts",
      keeps_right: "es gehört nach rechts",
      obstacle: "seine Spur ist versperrt",
      ramp_ends: "es ist auf einer Auffahrt",
      way_round: "die andere Spur ist nicht versperrt",
      alongside_open: "die Zelle nebenan ist offen",
      not_banned: "kein Verbot hält es",
      not_broken: "es hat keine Panne",
      uncontested: "niemand sonst wählt diese Zelle",
      alongside_free: "die Zelle nebenan ist leer",
      may_leave: "es darf seine Spur verlassen",
      even_step: "der Schritt ist gerade",
      odd_step: "der Schritt ist ungerade",
    },
    relations: { below: "<", at_most: "≤", at_least: "≥", above: ">" },
    test: (subject, relation, bound, value) => `${subject} ${relation} ${bound}? Wert: ${value}.`,
    noGap: "keine, nebenan fährt jemand",
    slowMotion: "Zeitlupe",
    next: "Weiter",
    previous: "Zurück",
    finish: "Sekunde beenden",
    parts: {
      change_lanes: "Spur wechseln",
      accelerate: "Beschleunigen",
      brake: "Bremsen",
      dawdle: "Trödeln",
      move: "Fahren",
      earlier_vehicles: "Frühere Fahrzeuge",
      later_vehicles: "Spätere Fahrzeuge",
      enter: "Einfahren",
    },
    ofLane: (part, isLeft) => `${part} (${isLeft ? "linke" : "rechte"} Spur)`,
    effects: {
      notItsTurn: "Es ist nicht an der Reihe.",
      lane: (hasChanged, toLeft) => (hasChanged ? `Es wechselt nach ${side(toLeft)}.` : "Es bleibt auf seiner Spur."),
      accelerate: (from, to) =>
        from === to ? `Es fährt sein Höchsttempo von ${to}.` : `Es beschleunigt von ${from} auf ${to}.`,
      brake: (from, to) =>
        from === to ? `Es hat Platz für ${to}.` : `Ihm fehlt Platz, es bremst von ${from} auf ${to}.`,
      dawdle: (from, to) =>
        from === to ? `Der Zufall lässt es bei ${to}.` : `Zufällig fällt es von ${from} auf ${to}.`,
      move: (distance) => `Es fährt ${distance}.`,
      earlier_vehicles: (count) =>
        count === 1
          ? "Es wartet: Erst fährt ein anderes."
          : `Es wartet: Erst fahren ${count} andere, einzeln, von vorn nach hinten.`,
      later_vehicles: (count) =>
        count === 1 ? "Das letzte ist an der Reihe." : `Die übrigen ${count} sind an der Reihe.`,
      enter: (count) =>
        count > 1 ? `${count} Fahrzeuge fahren ein.` : `${count ? "Ein" : "Kein"} Fahrzeug fährt ein.`,
    },
    stop: "Stopp",
    breakDown: "Panne",
    release: "Freigeben",
    makeTruck: "Als Lkw",
    makeCar: "Als Auto",
    remove: "Entfernen",
    follow: "Folgen",
  },

  drive: {
    start: "Fahren",
    title: "Du fährst",
    end: "Das Steuer loslassen",
    left: "Links",
    right: "Rechts",
    brake: "Zum Bremsen halten",
    keys: "← und → lenken, ↓ bremst. Du beschleunigst von selbst und kannst keinen Unfall bauen.",
    blocked: "Neben dir war jemand. Versuch es wieder, wenn Platz ist.",
    thisLap: "Diese Runde",
    lapProgress: "Fortschritt der Runde",
    lastLap: "Letzte Runde",
    bestLap: "Beste Runde",
    freeLap: "Ohne Lkw",
  },
} satisfies typeof english;
