import type { charts as english } from "../../en/charts";
import { counted } from "./phrases";

export const charts = {
  diagram: {
    title: "Durchsatz",
    term: "Fundamentaldiagramm",
    captionOfRoads: "Kurven: Mittel über Stunden. Punkte: diese Läufe.",
    shortened: (length) => `Die Kurven gelten für einen Ring von ${length}.`,
    lost: "Verlust durch Lkw",
    lostAt: (share) => `Das ist ${share} weniger als ohne Lkw.`,
    profile: {
      title: "Rund um einen Lkw",
      caption: "Mittlere Dichte um den gewählten Lkw, sonst um den mit der längsten Schlange.",
    },
    waits: { title: "Wartezeiten", caption: "Wie lange das erste Auto hinter einem Lkw auf den Spurwechsel wartet." },
    needsTruck: "Dafür muss ein Lkw auf der Straße sein.",
  },

  chart: {
    name: (action) => `Diagramm. Pfeiltasten lesen seine Punkte.${action ? ` Enter ${action}.` : ""}`,
    click: (action) => `Ein Klick ${action}.`,
    carries: (density, flow) => `Bei ${density} schafft jede Spur ${flow}.`,
    reads: (x, across, y, up) => `${y}: ${up}. ${x}: ${across}.`,
    unsettled: "Dieser Wert ist noch nicht stabil.",
    peak: (curve, value, place) => `${curve}: Höchstwert ${value} bei ${place}.`,
    summary: (y, x, peaks) => `${y} über ${x}. ${peaks.join(" ") || "Noch keine Werte."}`,
    truckHere: "Lkw →",
    sketchKey: (cell) => `Ein Kästchen ist eine Zelle von ${cell}. Lkw sind orange. Fahrtrichtung →`,
  },
  curves: {
    trucks: (share) => `${share} Lkw`,
    oneTruck: "ein Lkw",
    noTrucks: "keine Lkw",
    allTrucks: "nur Lkw",
    if_no_trucks: "ohne Lkw",
    if_all_trucks: "nur Lkw",
    if_nobody_did: "wenn niemand so fährt",
    lanes: (count) => `${["eine", "zwei", "drei", "vier"][count - 1] ?? count} ${count === 1 ? "Spur" : "Spuren"}`,
    braking: (p, isSymbol) => (isSymbol ? `p = ${p}` : `${p} Trödeln`),
    start: { random: "zufälliger Start", uniform: "gleichmäßiger Start", jam: "Start als Stau" },
    waits: "Wartezeiten",
    unfinished: "unbeendet",
    trucksLane: "die Spur des Lkw",
    otherLane: "die andere Spur",
  },
  findings: {
    opening: (behind, ahead) =>
      `${behind} hinten + 1 nebenan + ${ahead} vorn = ${counted(behind + 1 + ahead, "leere Zelle", "leere Zellen")}`,
    plug: (width) => `bei ${counted(width, "Zelle", "Zellen")} Abstand noch ein Pfropfen, bei ${width + 1} offen`,
    no_change: "Hier bleibt dieses Auto auf seiner Spur, wie groß die Lücke auch ist.",
    no_passing: "Hier überholt kein Auto, wie weit die Lkw auch auseinander sind.",
    no_plug: "Hier kommt bei jedem Abstand ein Auto durch.",
  },
  headings: {
    againstDensity: (quantity) => `${quantity} über Dichte`,
    flowAt: (braking) => `Fluss bei ${braking}`,
    inset: (braking) => `Nebenbild des Artikels: Fluss bei ${braking}`,
    laneUse: (trucks) => `Nutzung der Spuren, ${trucks}`,
    plain: {
      one_lane_of_cars: "Eine Spur, keine Lkw",
      left_lane_use: "Nutzung der linken Spur",
      waits: "Wartezeiten",
      mean_wait: "Mittlere Wartezeit",
      hole: "Die Lücke für einen Spurwechsel",
      widest_plug: "Der breiteste Pfropfen",
      around_a_truck: "Dichte um einen Lkw",
      along_the_road: "Schlangen entlang der Straße",
      behind_a_truck: "Warten hinter einem Lkw",
    },
  },

  compare: {
    road: (letter) => `Straße ${letter}`,
    rulesOf: (letter) => `Fahrregel von Straße ${letter}`,
    vary: "Eigene Werte",
    varyHint: (letter) => `Was du hier änderst, gilt nur für Straße ${letter}.`,
    release: "Wieder dem gemeinsamen Wert folgen",
    removeChip: "(entfernen)",
    remove: (letter) => `Straße ${letter} entfernen`,
    add: "Weitere Straße",
    longRun: "Auf Dauer",
    roadColumn: "Straße",
    method: "Mittel über Stunden. ± zeigt, wie weit der Zufall sie meist verschiebt.",
    early: "Erste Werte aus wenigen Läufen. Sie können sich stark ändern.",
    outdated: "Das gilt für die vorigen Einstellungen.",
    measuring: "Es wird auf Dauer gemessen …",
    soFar: (best, high, worst, low) =>
      `Die Messung läuft noch. Bisher schafft ${best} ${high} pro Spur und ${worst} ${low}.`,
    sameFlow: "Auf Dauer schaffen diese Straßen gleich viel Verkehr: Der Unterschied geht im Rauschen unter.",
    moreFlow: (best, gain, worst) =>
      `Auf Dauer schafft ${best} ${gain ? `${gain} ` : ""}mehr Verkehr pro Spur als ${worst}.`,
    tie: (other) => `Der Vorsprung vor ${other} geht im Rauschen unter.`,
    sameLoss: (loss) => `Pfropfen kommen und gehen, und überall kosten Lkw die Autos etwa ${loss} Tempo.`,
    loss: (most, high, least, low) =>
      `Pfropfen kommen und gehen: Lkw kosten die Autos auf ${most} ${high} Tempo, auf ${least} ${low}.`,
    lossOn: (road, loss) => `Auf ${road} kosten Lkw die Autos ${loss} Tempo.`,
    gain: (road, gain) => `Auf ${road} sind die Autos mit Lkw ${gain} schneller als ohne.`,
    lossDespite: (most, high, least, low) =>
      `Aber ${most} verliert auch am meisten durch Lkw: ${high} Tempo, gegenüber ${low} auf ${least}.`,
  },
} satisfies typeof english;
