import type { rules as english } from "../../en/rules";
import { carsLose, quotedList, side } from "./phrases";

export const rules = {
  editor: {
    empty: "Tippe eine Regel, etwa gap < hope and gap_other > gap.",
    sameAsLeft: "wie nach links",
    suggestions: "Vorschläge",
    use: (word) => `${word} nehmen`,
    keepsRunning: "Die letzte gültige Regel läuft weiter.",
    idle: "Platz zählt in leeren Zellen der Straße, Tempo in Zellen pro Sekunde.",
    inLink: (name, character, flaw) => `${name}, bei Zeichen ${character}: ${flaw}`,
    flaw(flaw, found) {
      switch (flaw.type) {
        case "too_long":
          return `Eine Regel darf höchstens ${flaw.most} Zeichen haben.`;
        case "too_deep":
          return `Eine Regel darf höchstens ${flaw.most} Ebenen tief sein.`;
        case "unknown_word":
          return `„${found}“ ist kein bekanntes Wort. Am nächsten liegt ${flaw.nearest}.`;
        case "not_whole":
          return found.length < 19
            ? `„${found}“ muss eine ganze Zahl sein.`
            : `Eine Zahl darf höchstens ${flaw.most} sein.`;
        case "bad_call":
          return flaw.function === "chance"
            ? "chance nimmt eine Zahl von 0 bis 1, wie in chance(0.3)."
            : `${flaw.function} nimmt zwei oder mehr Zahlen, wie in ${flaw.function}(v, 3).`;
        default:
          return {
            empty: "Die Regel ist leer. Soll nie gewechselt werden, schreib false.",
            stray: `„${found}“ bedeutet in einer Regel nichts.`,
            unfinished: `Nach „${found}“ muss etwas folgen.`,
            missing_value: `Vor „${found}“ fehlt eine Zahl oder Bedingung.`,
            missing_join: `Vor „${found}“ fehlt ein Zeichen, „and“ oder „or“.`,
            unclosed: "Diese Klammer wird nie geschlossen.",
            unopened: "Diese Klammer wurde nie geöffnet.",
            two_comparisons: "Zwischen zwei Vergleiche gehört ein „and“.",
            no_truth: `„${found}“ ist eine Zahl. Vergleiche sie mit einer anderen, wie in gap < 3.`,
            no_number: `„${found}“ ist eine Bedingung, hier muss aber eine Zahl stehen.`,
          }[flaw.type];
      }
    },
    help: {
      v: "mein Tempo",
      hope: "mein nächstes Wunschtempo",
      gap: "der Platz vor mir",
      v_same: "das Tempo des Fahrzeugs vor mir",
      gap_other: "der Platz vorn auf der anderen Spur",
      v_other: "das Tempo des Fahrzeugs vorn auf der anderen Spur",
      gap_back: "der Platz hinten auf der anderen Spur",
      v_back: "das Tempo des Fahrzeugs hinten auf der anderen Spur",
      vmax: "das Höchsttempo der Autos",
      lane: "meine Spur",
      step: "die Sekunden seit dem Start",
      truck: "ich bin ein Lkw",
      truck_ahead: "das nächste Fahrzeug auf meiner Spur ist ein Lkw, egal wie weit weg",
      even_step: "die Uhr zeigt eine gerade Sekunde",
      true: "immer",
      false: "nie",
      chance: "ab und zu, zufällig",
      min: "die kleinere von zwei Zahlen",
      max: "die größere von zwei Zahlen",
      not: "das Gegenteil der Bedingung danach",
      and: "beide Bedingungen müssen gelten",
      or: "eine der Bedingungen genügt",
    },
    moreHelp: {
      v: "Es zählt Zellen pro Sekunde: Bei 3 fahre ich in der nächsten Sekunde 3 Zellen weit.",
      hope: "Das ist eins mehr als jetzt, bis zu meinem Höchsttempo. So viele leere Zellen brauche ich dafür, also heißt gap < hope: Ich werde gebremst.",
      gap: "Er zählt die leeren Zellen bis zum nächsten Fahrzeug auf meiner Spur.",
      v_same: "Bei v_same < v hole ich auf.",
      gap_other: "Er zählt die leeren Zellen, die ich nach dem Spurwechsel vor mir hätte.",
      v_other: "Bei v_other > v_same ist die andere Spur schneller.",
      gap_back: "Er zählt die leeren Zellen, die ich dem Fahrzeug im Rückspiegel ließe.",
      v_back: "Bei gap_back >= v_back kann es sein Tempo halten.",
      vmax: "Bei gap_back >= vmax hat selbst das schnellste Auto hinter mir Platz.",
      lane: "0 ist die rechte Spur, 1 die links daneben.",
      even_step: "So versuche ich es nur jede zweite Sekunde.",
      chance: "chance(0.3) gilt in 3 von 10 Fällen.",
      min: "min(v, 3) ist mein Tempo, aber höchstens 3.",
      max: "max(v, 3) ist mein Tempo, aber mindestens 3.",
      not: "not truck heißt: Ich bin ein Auto.",
    },
  },
  conditions: {
    known: {
      "gap < hope": "Ich werde gebremst",
      "gap_other > gap": "Drüben ist vorn mehr Platz",
      "gap_other >= v": "Drüben kann ich mein Tempo halten",
      "gap_other >= hope": "Drüben kann ich beschleunigen",
      "gap_back >= vmax": "Hinten ist Platz für jedes Auto",
      "gap_back >= v_back": "Wer hinten kommt, hat Platz für sein Tempo",
      "not truck": "Ich bin ein Auto",
      truck: "Ich bin ein Lkw",
      truck_ahead: "Vor mir fährt ein Lkw",
      "v_other > v_same": "Die andere Spur ist schneller",
    },
    numbers: {
      v: "mein Tempo",
      hope: "mein Wunschtempo",
      gap: "meine Lücke",
      v_same: "das Tempo vorn",
      gap_other: "die Lücke drüben",
      v_other: "das Tempo drüben",
      gap_back: "die Lücke hinten",
      v_back: "das Tempo hinten",
      vmax: "das Höchsttempo",
      lane: "meine Spur",
      step: "die Zeit",
    },
    comparisons: {
      "<": "ist kleiner als",
      "<=": "ist höchstens",
      "==": "ist",
      "!=": "ist nicht",
      ">=": "ist mindestens",
      ">": "ist größer als",
    },
    chance: (share) => `Zufällig, in ${share} der Fälle`,
    not: "Nicht so:",
    all: "Alles davon:",
    any: "Mindestens eines davon:",
    add: "Bedingung hinzufügen …",
    lower: (condition) => `Die Zahl in ${condition} senken`,
    raise: (condition) => `Die Zahl in ${condition} erhöhen`,
    sides: (left, right) => `jetzt ${left} gegen ${right}`,
    asks: (toLeft) => `Meine Regel für den Wechsel nach ${side(toLeft)}:`,
  },
  workshop: {
    tasks: "Aufgaben",
    write: "Schreiben",
    rank: "Rangliste",
    challenges: "Aufgaben",
    startFrom: "Beginnen mit …",
    myDraft: "Mein letzter Entwurf",
    bold: "Nie zurückschauen (Beispiel)",
    either: "Ich wechsle die Spur, wenn gilt:",
    left: "Nach links, wenn gilt:",
    right: "Nach rechts, wenn gilt:",
    split: "Eigene Regel nach rechts",
    asText: "Dasselbe als Text",
    undo: "Rückgängig",
    redo: "Wiederherstellen",
    allWords: "Alle Wörter",
    edit: "Bearbeiten",
    surroundings: "Der Blick vom Steuer",
    surroundingsText: "Ein Auto zwischen den Fahrzeugen vorn auf beiden Spuren und dem hinten auf der anderen Spur.",
    me: "ich",
    score: "Taugt sie etwas?",
    method: "Tempo der Autos über Stunden. ± zeigt, wie weit der Zufall es meist verschiebt.",
    gained: (share) => `${share} schneller als ohne Lkw`,
    measuring: "Deine Regel wird auf Dauer erprobt …",
    noCars:
      "Hier fahren keine Autos, mit denen sich eine Regel erproben ließe. Erhöhe die Dichte oder senke den Lkw-Anteil.",
    verdict: (speed, change, isFaster, rival) =>
      `Mit dieser Regel fahren Autos ${speed}: ${change ? `${change} ${isFaster ? "mehr" : "weniger"} als mit` : "kein klarer Unterschied zu"} „${rival}“.`,
    sameVerdict: (speed, rival) => `Mit dieser Regel fahren Autos ${speed}, genau wie mit „${rival}“.`,
    price: (cutIns) => `Der Preis ist Drängeln: ${cutIns} und Fahrzeug.`,
    polite: "Niemand drängelt.",
    invitation: "Schalte eine Bedingung ab oder füge eine hinzu. Geht es besser?",
    easyRoad: "Mit Überholen kosten Lkw hier wenig.",
    harderRoad: "Schwerere Straße",
    fullRoad: "Bei so viel Verkehr bestimmen Staus das Tempo.",
    fullRoadAdvice: "Die Straße ist zu voll, als dass Spurwechsel viel helfen. Senke die Dichte.",
    emptierRoad: "Leerere Straße",
  },
  ranking: {
    title: "Alle Fahrregeln auf dieser Straße",
    method:
      "Mittel über Stunden. ± zeigt, wie weit der Zufall sie meist verschiebt. Auf einem Rang ist keine klar besser.",
    early: "Eine erste Rangliste aus kurzen Läufen. Die Reihenfolge kann sich noch ändern.",
    cutIn: (speed) => `Drängler scheren so knapp ein, dass der Hintermann um ${speed} oder mehr bremst.`,
    group: "Rang",
    tie: "gleichauf",
    tooNoisy: "zu viel Rauschen",
    sort: (column) => `Ordnen nach: ${column}`,
    measuring: "Alle Fahrregeln werden auf dieser Straße erprobt …",
    soFar: (name, speed) => `Die Messung läuft noch. Bisher führt „${name}“ mit etwa ${speed}.`,
    winner: (name, speed, change, isGain) =>
      `„${name}“ kommt am besten zurecht: Die Autos fahren ${speed}${isGain ? `, ${change} mehr als ohne` : ` und verlieren ${change} Tempo durch`} Lkw.`,
    winners: (names, speed) =>
      `${names.length > 3 ? `${names.length} Fahrregeln` : quotedList(names)} teilen sich Platz 1, mit etwa ${speed}.`,
    leader: (name, speed) => `„${name}“ führt mit etwa ${speed}.`,
    undecided: (names) =>
      `Bei ${names.length > 2 ? `${names.length} anderen` : quotedList(names)} streuen die Läufe zu sehr für ein Urteil.`,
    yours: (group, groups) => `Deine Regel ist auf Rang ${group} von ${groups}.`,
    boldness: "Der Preis der Kühnheit",
    boldnessCaption: "Oben ist schneller. Weiter rechts wird öfter gedrängelt.",
    point: (name, speed, cutIns) => `${name}: ${speed}, Drängler ${cutIns}.`,
    map: (name) => `Wo Lkw schaden: ${name}`,
    mapCaption: "Tempoverlust der Autos in Prozent. Ein Klick öffnet die Straße. Umrandet: deiner am nächsten.",
    mapName: "Karte des Verlusts durch Lkw. Pfeiltasten lesen sie, Enter öffnet die Straße.",
    square: (density, trucks) => `${density}, ${trucks} Lkw`,
    loses: (loss) => carsLose(loss, false),
    gains: (gain) => `Die Autos sind ${gain} schneller als ohne Lkw.`,
    mapGains: "Unter 0 sind sie schneller als ohne Lkw.",
    file: "Rangliste",
    mapFile: "Karte des Verlusts",
  },
  motions: { parallel: "gleichzeitig", anticipating: "vorausschauend", sequential: "dicht folgend" },
} satisfies typeof english;
