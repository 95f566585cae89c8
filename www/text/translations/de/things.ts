import type { things as english } from "../../en/things";
import { cars } from "./phrases";

const LANES = [
  ["einzige"],
  ["rechte", "linke"],
  ["rechte", "mittlere", "linke"],
  ["rechte", "zweite", "dritte", "linke"],
];

export const things = {
  things: {
    open: "Straße ändern",
    wholeRoad: "Straße und Fahrer",
    done: "Fertig",
    ban: "Überholverbot",
    names: {
      closure: "Baustelle",
      limit: "Limit",
      hill: "Berg",
      light: "Ampel",
      detector: "Zähler",
      ramp: "Auffahrt",
      exit: "Ausfahrt",
    },
    add: "Auf die Nahansicht oder die Übersicht ziehen, oder per Klick ins Bild setzen",
    invitation:
      "Zieh eine Baustelle, ein Limit, einen Berg oder eine Ampel auf die Straße. Oder öffne den Ring, oder ändere die Fahrer.",
    list: "Objekte auf der Straße",
    choose: (count) => `${count} auf der Straße …`,
    at: (name, place) => `${name} bei ${place}`,
    along: (what, length, start) => `${what} über ${length} ab ${start}`,
    phases: (green, red) => `${green} grün und ${red} rot`,
    lane: (lane, lanes) => `${LANES[lanes - 1]?.[lane] ?? `${lane + 1}.`} Spur`,
    labels: {
      closure: "Baustelle",
      limit: (speed) => `Limit ${speed}`,
      hill: (speed) => `Berg: Lkw fahren ${speed}`,
      light: "Ampel",
      detector: "Zähler",
      ramp: "Auffahrt",
      exit: "Ausfahrt",
    },
    effects: {
      closure: "Ein Stück einer Spur ist gesperrt. Zieh es zum Verschieben, die Enden zum Dehnen.",
      limit: "Hier fährt niemand schneller. Zieh die Strecke zum Verschieben, die Enden zum Dehnen.",
      hill: "Hier werden Lkw langsamer, Autos nicht. Zieh die Strecke zum Verschieben, die Enden zum Dehnen.",
      light: "Bei Rot hält sie alle Spuren an. Zieh sie zum Verschieben.",
      detector: "Er zählt, was vorbeifährt. Jede Minute ist ein Kreuz im Diagramm.",
      ramp: "Hier fädeln Fahrzeuge ein, sobald sie eine Lücke finden. Zieh sie zum Verschieben, die Enden zum Dehnen.",
      exit: "Hier fährt ein Teil der rechten Spur ab. Zieh sie zum Verschieben.",
    },
    region: "Gewähltes Objekt",
    place: "Ort",
    length: "Länge",
    closedLane: "Gesperrt",
    speed: { limit: "Tempolimit", hill: "Tempo der Lkw" },
    green: "Grün",
    red: "Rot",
    remove: "Entfernen",
    clear: "Auswahl aufheben",
    none: "keine",
    openRoad: "freie Straße",
    banned: (isBanned) => (isBanned ? "Überholverbot" : "kein Verbot"),
  },

  detector: {
    counts: "Fahrzeuge je Minute",
    speeds: (unit) => `Ihr Tempo (${unit})`,
    minutes: "Minute",
    waiting: "Die erste Minute wird gezählt.",
    lastMinute: (lane, count, trucks) => `${lane}: ${cars(count)}, ${trucks} Lkw`,
    describe: (title, latest) => `${title}, nach Spur. In der letzten Minute: ${latest.join(", ")}.`,
    caption: "Kreuze: Minuten eines Zählers. Punkt: dieser Lauf.",
    file: "Minuten der Zähler",
  },
} satisfies typeof english;
