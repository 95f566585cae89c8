import type { race as english } from "../../en/race";

export const race = {
  race: {
    region: "Alle Straßen auf einen Blick",
    title: "Das Rennen",
    caption: (time) => `dasselbe typische Auto, nach ${time}`,
    captionOfLate: (time) => `ein typisches Auto, in den letzten ${time}`,
    noCar: "Kein Auto fährt auf allen diesen Straßen.",
    oneCar: "Ein Auto kann Glück haben. Die Tabelle zeigt das Mittel.",
    luck: (faster, slower) => `Zufall: Auf Dauer sind Autos auf ${faster} schneller als auf ${slower}.`,
    evenLuck: (one, other) => `Zufall: Auf Dauer sind Autos auf ${one} und ${other} etwa gleich schnell.`,
    closeLuck: (faster, slower) => `Auf Dauer liegt ${faster} viel weiter vor ${slower}.`,
    fuller: (road) => `${road} schafft am meisten Verkehr, aber nicht die schnellste Fahrt.`,
  },

  wholeRoads: {
    title: "Jede Straße ganz",
    caption: "der Ring, gerade gelegt",
    queue: (count) => `Schlange ≈ ${count}`,
    jams: "Stop-and-go",
    noQueue: "fast frei",
    key: "Gelb: Schlangen. Rahmen: Nahansicht. Kreis: das Auto im Rennen.",
    describe: (road, length) => `Straße ${road} in ihrer ganzen Länge von ${length}.`,
  },
} satisfies typeof english;
