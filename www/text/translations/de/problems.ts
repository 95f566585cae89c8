import type { RoadFlaw, SceneFlaw, Wanted } from "../../../engine/pkg/twolane";
import type { problems as english } from "../../en/problems";
import { counted } from "./phrases";

function wanted(it: Wanted): string {
  if (it.type === "whole") return `eine ganze Zahl von 0 bis ${it.most}`;
  if (it.type === "lines") return `eine Liste mit einem Eintrag je Spur und Auffahrt, also mit ${it.entries}`;
  if (it.type === "column")
    return it.entries === null
      ? "eine Liste"
      : `wie „id“ eine Liste mit ${counted(it.entries, "Eintrag", "Einträgen")}`;
  return it.type === "text" ? "ein Text" : "eine Liste von Straßen";
}

function sceneFlaw(flaw: SceneFlaw): string {
  switch (flaw.type) {
    case "empty":
      return "Sie ist leer";
    case "no_object":
      return "Sie ist kein JSON-Objekt";
    case "unreadable":
      return `Ihr JSON ist fehlerhaft${flaw.detail.replace(/^.*?(?:line (\d+) column (\d+))?$/s, (_, line?: string, column?: string) => (line ? `, in Zeile ${line}, Spalte ${column ?? ""}` : ""))}`;
    case "no_header":
      return `Ihr fehlt "format": "${flaw.format}" oder die "version"`;
    case "too_many_roads":
      return "Sie enthält zu viele Straßen";
    case "road_count":
      return `Ihr Link zeigt ${counted(flaw.in_link, "Straße", "Straßen")}, sie enthält aber ${flaw.in_file}`;
    case "bad_field": {
      const of = (name: string, number: number | null): string => (number ? ` von ${name} Nr. ${number}` : "");
      return `„${flaw.field}“${of("Fahrzeug", flaw.vehicle)}${of("Straße", flaw.road)} muss ${wanted(flaw.wanted)} sein`;
    }
  }
}

function roadFlaw(flaw: RoadFlaw): string {
  switch (flaw.type) {
    case "overfull":
      return `${flaw.vehicles} Fahrzeuge auf ${flaw.cells} Zellen`;
    case "off_the_road":
      return `Fahrzeug ${flaw.id} steht neben der Straße, auf Spur ${flaw.lane} in Zelle ${flaw.cell}`;
    case "too_fast":
      return `Fahrzeug ${flaw.id} hat Tempo ${flaw.speed}, mehr als sein Höchsttempo ${flaw.top}`;
    case "shared_id":
      return `Zwei Fahrzeuge haben die id ${flaw.id}`;
    case "large_id":
      return `Die id ${flaw.id} ist nicht kleiner als die Zahl der Zellen`;
    case "closed_cell":
      return `Fahrzeug ${flaw.id} steht auf Spur ${flaw.lane} in der gesperrten Zelle ${flaw.cell}`;
    case "shared_cell":
      return `Zwei Fahrzeuge stehen auf Spur ${flaw.lane} in Zelle ${flaw.cell}`;
    case "single_truck":
      return "Ein einzelner Lkw muss der einzige sein";
  }
}

export const problems = {
  problems: {
    inField: (name, text, rule) => `${name}: „${text}“ geht nicht. Der Wert ${rule}.`,
    inLink: (name, text, rule) => `${name}: „${text}“ aus dem Link geht nicht. Der Wert ${rule}.`,
    readAs: (values) => `Gelesen als ${new Intl.ListFormat("de-DE").format(values)}.`,
    linkKey: (key) => `Der Schlüssel „${key}“`,
    expected: {
      range: (from, to, percentage) =>
        `muss zwischen ${from} und ${to} liegen${percentage ? ` (für Prozent schreib ${percentage}%)` : ""}`,
      whole: (from, to) => `muss eine ganze Zahl von ${from} bis ${to} sein`,
      wholeFrom: (from) => `muss eine ganze Zahl ab ${from} mit höchstens 19 Stellen sein`,
      oneReading: (small, large) => `kann ${small} oder ${large} bedeuten, schreib also eines davon`,
      choice: (names, nearest, shown) =>
        `muss einer von diesen sein: ${names}. Am nächsten liegt ${nearest}${shown === nearest ? "" : ` (${shown})`}`,
      ruleSets: (fewest, most) => `muss ${fewest} bis ${most} Fahrregeln nennen, mit Kommas dazwischen`,
      things: {
        closure: () => "muss SPUR:VON-BIS in Zellen sein, wie 1:400-440, mehrere mit Kommas getrennt",
        limit: (fastest) => `muss TEMPO:VON-BIS in Zellen sein, wie 2:400-500, mit einem Tempo von 1 bis ${fastest}`,
        hill: (fastest) => `muss TEMPO:VON-BIS in Zellen sein, wie 1:400-500, mit einem Tempo von 1 bis ${fastest}`,
        light: (_, longest) =>
          `muss GRÜN/ROT:ZELLE sein, wie 30/30:400, mit je bis zu ${longest} Schritten und nicht beide 0`,
        detector: () => "muss eine Zelle sein, wie 400, mehrere mit Kommas getrennt",
        ramp: () => "muss RATE:VON-BIS sein, wie 0.1:400-430, mit einer Rate von 0 bis 1 Fahrzeug pro Schritt",
        exit: () => "muss ANTEIL:ZELLE sein, wie 0.2:700, mit einem Anteil von 0 bis 1",
      },
      switch: "muss 0 oder 1 sein",
      short_name: "muss ein kurzer Name aus Buchstaben, Ziffern und Bindestrichen sein",
      number: "muss eine Zahl sein",
      decimal_points: "braucht Dezimalpunkte oder Semikolons zwischen den Zahlen",
      no_digit_groups: "darf in einer Zahl keine Kommas haben, denn sie trennen die Zahlen",
      rising_range: "muss eine Liste sein oder ein steigender Bereich wie 0.1:0.5:0.1 (von:bis:Abstand)",
      any_value: "darf nicht leer sein",
      shorterList: (most) => `darf höchstens ${most} Einträge haben`,
    },
    unknownKey: (key, nearest) =>
      `Der Schlüssel „${key}“ im Link ist unbekannt und wurde übergangen. Am nächsten liegt „${nearest}“.`,
    givenTwice: (name, first, second) =>
      `${name} steht zweimal im Link, als ${first} und als ${second}. Behalte eines.`,
    density_replaced: "Der Link hat eine Dichte und eine Zahl von Fahrzeugen. Es gilt die Zahl.",
    tooManyRuns: (runs, most) => `Das braucht ${runs} Läufe, erlaubt sind ${most}. Nimm weniger Werte oder Läufe.`,
    linkTooLong: (bytes, most) => `Dieser Link ist zu lang: ${bytes} Bytes, erlaubt sind ${most} kB.`,
    newerVersion: (isScene, version, newest) =>
      `${isScene ? "Diese Szene" : "Dieser Link"} hat Formatversion ${version}, dieses twolane liest aber nur bis ${newest}. Nimm ein neueres twolane.`,
    thingOffTheRing: (thing, length) =>
      `${thing} läge nicht auf der Straße, die ${length} lang ist. Verschiebe das Objekt oder verlängere die Straße.`,
    noSuchLane: (thing, lane, lanes) =>
      `${thing} würde Spur ${lane + 1} von rechts sperren, die Straße hätte aber nur ${lanes}. Verschiebe oder entferne sie zuerst.`,
    tooFewOpenCells: (vehicles, open) =>
      `Für ${counted(vehicles, "Fahrzeug", "Fahrzeuge")} reicht es nicht: Offen ${open === 1 ? "ist nur 1 Platz" : `sind nur ${open} Plätze`}. Nimm weniger Fahrzeuge, einen längeren Ring oder kürzere Baustellen.`,
    tooManyThings: (things, most) => `Das wären ${things} Objekte auf der Straße, erlaubt sind ${most}.`,
    twoLanesOnly: (rules, lanes) => `Die Fahrregel „${rules}“ ist für zwei Spuren definiert, nicht für ${lanes}.`,
    single_truck_shut_out: "Der einzelne Lkw bleibt rechts, also kann diese Spur nicht ringsum gesperrt sein.",
    needsOpenRoad: (thing) => `${thing} braucht eine offene Straße: Ein Ring hat weder Ein- noch Ausgang.`,
    thingBackwards: (thing) =>
      `${thing} würde über das Ende der offenen Straße reichen. Verschiebe oder kürze das Objekt zuerst.`,
    rampsOverlap: (one, other) => `${other} läge über einer anderen: ${one}. Lass etwas Straße dazwischen.`,
    noRoomToEnter: (closure, room) =>
      `${closure ?? "Eine so kurze Straße"} ließe keinen Platz zum Einfahren. Eine offene Straße braucht die ersten ${room} jeder Spur.`,
    figure_of_a_ring:
      "Diese Abbildung zeigt einen Ring und kennt keinen Zufluss. Für eine offene Straße erstelle eine eigene.",
    single_truck_on_open_road:
      "Ein einzelner Lkw hat auf einer offenen Straße keinen Sinn, denn er würde sie verlassen. Schalte zuerst „Einzelner Lkw“ unter Mehr aus.",
    motionsDoNotMix: (road, group) =>
      `„${road}“ und ${group ? `eine Gruppe mit „${group}“` : "die Gruppe"} fahren so verschieden, dass sie sich nicht sicher mischen lassen. Wähle für eine Seite eine andere Fahrregel.`,
    cell_closed: "Dieser Platz ist durch eine Baustelle gesperrt.",
    off_the_road: "Dieser Platz liegt neben der Straße.",
    cell_taken: "Auf diesem Platz steht ein anderes Fahrzeug.",
    vehicle_gone: "Dieses Fahrzeug ist nicht mehr auf der Straße.",
    single_truck:
      "Diese Straße hat genau einen Lkw, auf der rechten Spur. Schalte unter „Mehr“ „Einzelner Lkw“ ab, um das zu ändern.",
    sceneTooLarge: (megabytes, most) => `Diese Szene ist zu groß: ${megabytes} MB, erlaubt sind ${most} MB.`,
    notAScene: (flaw) => `Diese Datei ist keine twolane-Szene: ${sceneFlaw(flaw)}.`,
    impossibleRoad: (flaw) => `Diese Straße ist unmöglich: ${roadFlaw(flaw)}.`,
  },
} satisfies typeof english;
