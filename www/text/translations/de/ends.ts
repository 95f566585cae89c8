import type { ends as english } from "../../en/ends";

export const ends = {
  ends: {
    label: "Form",
    options: { loop: "Ring", open: "offene Straße" },
    wholeRoad: (length) => `Offene Straße von ${length}. Rahmen: Nahansicht.`,
    atStart: { density: "Dichte zu Beginn", vehicles: "Fahrzeuge zu Beginn" },
    likeOthers: "wie alle",
    clock: { minutes: "min", hours: "h" },
    trip: {
      timed: (length) => `die ${length} dauern`,
      pace: (length) => `${length} derzeit in`,
      help: {
        timed: "Die mittlere Zeit der Autos, die zuletzt die ganze Strecke gefahren sind",
        pace: "Aus dem jetzigen Tempo der Autos, bis seit der letzten Änderung einige die ganze Strecke gefahren sind",
      },
      lost: (time) => `davon ${time} wegen Lkw`,
      lostInShort: (time) => `davon Lkw: ${time}`,
      atSpeed: (speed) => `mit ${speed}`,
      noCar: "kein Auto unterwegs",
      standing: "die Autos stehen",
      line: { timed: (time) => `+ ${time} Warten`, counted: (vehicles) => `+ ${vehicles} in der Schlange`, none: "" },
    },
    rampLine: (ramps) => {
      const where = ramps > 1 ? "Vollste Auffahrt:" : "Auffahrt:";
      return {
        timed: (time) => `${where} ${time} Warten`,
        counted: (vehicles) => `${where} ${vehicles} in der Schlange`,
        none: `Kein Warten an ${ramps > 1 ? "den Auffahrten" : "der Auffahrt"}`,
      };
    },
    growing: (line) => `${line}, steigend`,
    rate: "Verkehr",
    share: "Anteil, der abfährt",
    meter: (ramps) => (ramps > 1 ? "Alle Zuflussampeln" : "Zuflussampel"),
    metered: (time) => `eines alle ${time}`,
    numbers: { start: "Wartende am Anfang", ramps: "Wartende an Auffahrten", onRamps: "Auf den Auffahrten" },
    dot: {
      caption: "Kurven: als Ring. Ziehen setzt den Zufluss.",
      captionOfRoads: "Kurven: diese Straßen als Ringe. Punkte: diese Läufe.",
      keys: "Diagramm. Links und rechts setzen den Zufluss. Auf und ab wählen die Kurve.",
      before: "davor",
      after: "danach",
      noRoom: "zu wenig Straße zum Messen",
      measured: {
        closure: "Mittel der letzten Zeit, vor und nach der Baustelle.",
        limit: "Mittel der letzten Zeit, vor und nach dem Tempolimit.",
        hill: "Mittel der letzten Zeit, vor und nach dem Berg.",
        light: "Mittel der letzten Zeit, vor und nach der Ampel.",
        ramp: "Mittel der letzten Zeit, vor und nach der Auffahrt.",
        exit: "Mittel der letzten Zeit, vor und nach der Ausfahrt.",
        breakdown: "Mittel der letzten Zeit, vor und nach der Panne.",
      },
      measuring: "Die Kurve ihres Rings wird gemessen.",
      sides: {
        on: "Auf der Kurve des Rings.",
        above: "Über der Kurve des Rings.",
        below: "Unter der Kurve des Rings.",
      },
      filling: "Die Straße füllt sich noch.",
      overloaded: "Mehr nimmt sie nicht auf: Der Rest wartet.",
      followsArrivals: "Hier bestimmt der Zufluss, wie voll es wird.",
      sets: (flow) => `Ein Klick setzt den Zufluss auf ${flow}.`,
      pastTheTop: (flow) =>
        `So voll wird eine offene Straße nur vor einem Engpass. Ein Klick setzt den Zufluss auf den Gipfel, ${flow}.`,
    },
    growth: {
      title: "Schlangen entlang der Straße",
      caption: "Wie Kolonnen wachsen: die mittlere Schlange hinter einem Lkw, seit der letzten Änderung.",
      none: "Seit der letzten Änderung hat sich kein Auto hinter einem Lkw gestaut.",
      show: "Schlangen",
      back: "Diagramm",
    },
    drive: {
      thisLap: "Diese Fahrt",
      lapProgress: "Fortschritt der Fahrt",
      lastLap: "Letzte Fahrt",
      bestLap: "Beste Fahrt",
      onRamp: "Lenk nach links auf die Straße, bevor die Auffahrt endet.",
      untimed: "Nur eine Fahrt vom Anfang an zählt. Am Ende übernimmst du dort ein Auto.",
    },
    merging: {
      joins: "Ich fädle gleich ein.",
      stuck: "Ich will einfädeln, finde aber keine Lücke.",
      want: "Will ich einfädeln?",
      better: "Ist vorn Platz?",
      hasJoined: (hasJoined) => (hasJoined ? "Es fädelt ein." : "Es bleibt auf der Auffahrt."),
      rival: "Jemand von der nächsten Spur will auf denselben Platz, also bleiben wir beide.",
    },
  },
} satisfies typeof english;
