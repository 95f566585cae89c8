import type { lessons as english } from "../../en/lessons";
import { counting } from "./counting";
import { groupLessons } from "./groupLessons";
import { openRoadLessons } from "./openRoadLessons";
import { counted } from "./phrases";

export const lessons = {
  lessons: {
    list: "Lektion",
    chapters: { jams: "Staus", trucks: "Lkw", cures: "Abhilfe", roads: "Echte Straßen", drivers: "Andere Fahrer" },
    seeFigure: "Zur Grafik.",
    unknown: (name, names) => `Es gibt keine Lektion „${name}“. Die Lektionen heißen ${names}.`,
    count: (number, all) => `Lektion ${number} von ${all}`,
    done: "abgeschlossen",
    predict: "Wähle eine Vermutung, dann geht es los.",
    predicted: (option) => `Du vermutest: ${option}`,
    right: (option) => `Du hattest recht: ${option}`,
    wrong: (option) => `Nicht ganz. Richtig ist: ${option}`,
    unusual: (option) => `Dieser Lauf war ungewöhnlich. Meist gilt: ${option} Versuch einen neuen Lauf.`,
    newSeed: "Neuer Lauf",
    newSeedHelp: "Dieselbe Lektion mit anderem Zufall: Die Fahrzeuge starten anderswo und trödeln zu anderen Zeiten.",
    diagram: {
      title: "Das Fundamentaldiagramm",
      rough: "Die Kurve ist noch eine erste Schätzung aus kurzen Läufen und ändert sich.",
      key: "Die Kurve ist das Mittel auf Dauer. Zieh an ihr entlang, um die zweite Straße zu ändern.",
    },
    headStart: (time) => `Die ersten ${time} sind übersprungen, damit Schlangen entstehen konnten.`,
    hurrying: (time) =>
      `Es wird bis ${time} vorgespult, für gute Mittelwerte. Solange siehst du zwei Standbilder pro Sekunde.`,
    runProgress: "Fortschritt des Laufs",
    skip: "Gleich zum Ergebnis",
    tryIt: "Jetzt du.",
    stillSettling: "Die Straße pendelt sich nach deiner Änderung noch ein.",
    notYet: "Noch nicht. Versuch einen anderen Wert, oder warte länger.",
    next: "Nächste Lektion",
    onToCompare: "Weiter zum Vergleich",
    less: (share) => `etwa ${share} weniger`,
    more: (share) => `etwa ${share} mehr`,
    pair: {
      closer: "Näher",
      farther: "Weiter auseinander",
      apart: (cells) => `${counted(cells, "Zelle", "Zellen")} Vorsprung:`,
      outcomes: { open: "offen", closed: "gesperrt", untried: "nicht probiert" },
      trying: "wird probiert …",
      tried: "Abstände zum Probieren",
      key: "Klick eine Zahl an. Bleibt die Straße gesperrt, wird sie durchgestrichen, sonst grün.",
      hints: {
        closed: "Gesperrt. Setz die Lkw weiter auseinander.",
        open: "Offen. Ist das der kleinste Abstand? Versuch es enger.",
      },
      ruleTitle: "Was ein Spurwechsel braucht",
      rule: (needed) =>
        `Dieses Auto darf wechseln: Auf der neuen Spur ist hinter ihm Platz, ${counted(needed, "markierte Zelle", "markierte Zellen")}.`,
      stillTitle: "Standbild: die beste Chance des Autos",
      terms: {
        behind: "hinten leer",
        car: "das Auto",
        ahead: "vorn frei gehalten",
        truck: "der Lkw",
        distance: "Zellen Vorsprung",
      },
      notBetween: "Das Auto kommt nicht einmal am hinteren Lkw vorbei und kann nirgends einscheren.",
      tooFew: (needed, has, missing) =>
        `Zum Wechseln braucht das Auto hinten ${counted(needed, "leere Zelle", "leere Zellen")}. Es hat ${has}, also ${missing} zu wenig.`,
      enough: (needed, has) =>
        `Zum Wechseln braucht das Auto hinten ${counted(needed, "leere Zelle", "leere Zellen")}. Es hat ${has} und kommt durch.`,
    },
    each: {
      "phantom-jam": {
        title: "Trödeln",
        setting:
          "Ein Ring mit einer Spur, ohne Lkw und Unfall. Die Autos starten in gleichen Abständen mit vollem Tempo. Auf der zweiten Straße wird getrödelt: Ab und zu bremst jemand grundlos ein wenig.",
        roads: ["Perfektes Fahren", "Mit Trödeln"],
        question: "Was bewirkt ein wenig Trödeln?",
        options: ["Alle sind etwas langsamer, aber niemand steht.", "Manche Autos bleiben ganz stehen."],
        watch:
          "Das Bild unter jeder Straße wächst jede Sekunde um eine Zeile und bleibt einfarbig, solange alle schnell sind. Wohin neigen sich die Bänder langsamer Autos?",
        finding: (perfect, human, before, after) =>
          `Ohne Trödeln standen im Mittel ${perfect} der Autos, mit Trödeln ${human}. Das Tempo ging von ${before} auf ${after}.`,
        jamSpeed: (speed) =>
          `Die Front jedes Staus wich mit ${speed} zurück, ein echter Stau mit etwa 20 km/h (Sugiyama u. a. 2008).`,
        why: "Einer trödelt, der Nächste bremst, bis jemand steht. Vorn fahren Autos los, hinten kommen neue: Der Stau kriecht rückwärts. Zieh am Band entlang: Du misst weniger, denn viele halten gleich wieder.",
        tryThis:
          "Senke die Dichte, bis die Staus verschwinden. Getrödelt wird weiter: Lass den Trödelfaktor bei mindestens 10 %.",
        achieved: (density) => `Geschafft: Bei ${density} ist Platz zum Trödeln, und niemand steht.`,
      },
      counting,
      platoon: {
        title: "Ein Lkw, eine Spur",
        setting: "Eine ruhige Straße mit einer Spur. Autos schaffen 135 km/h, ein Lkw 81 km/h. Niemand kann überholen.",
        roads: ["Eine Spur, ein Lkw"],
        question: "Wie schnell sind die Autos auf Dauer?",
        options: ["So langsam wie der Lkw.", "In der Mitte zwischen Lkw und Auto.", "Fast so schnell wie sonst."],
        watch: "Die Nahansicht fährt mit dem Lkw mit. Sieh zu, wie ihn die Autos nach und nach einholen.",
        finding: (car, truck, held) =>
          `Die Autos fuhren im Mittel ${car}, der Lkw ${truck}. Dabei hingen ${held} der Autos hinter ihm fest.`,
        why: "Auf einem Ring erreicht ein schnelles Auto den Lkw irgendwann immer, und dann steckt es fest. In der Verkehrsforschung heißt die Schlange Pulk. Bei wenig Verkehr ist die Straße vor dem Lkw leer und nützt niemandem.",
        tryThis: "Füge Autos hinzu, bis der Lkw sie weniger als 5 % Tempo kostet.",
        achieved: (density) =>
          `Geschafft: Bei ${density} ist das Gedränge so langsam wie der Lkw, und er spielt keine Rolle mehr.`,
      },
      plug: {
        title: "Zwei Lkw, zwei Spuren",
        setting:
          "Jetzt fährt auf jeder Spur ein Lkw, und niemand trödelt. Die Straße besteht aus Zellen für je ein Fahrzeug. Ein Auto hält vorn eine Sekunde Abstand. Zum Wechseln braucht es auf der neuen Spur 5 leere Zellen hinter sich.",
        roads: ["Die Straße, live"],
        question: "Wie weit müssen die Lkw auseinander sein, damit ein Auto durchkommt?",
        options: ["Etwa 3 Zellen: kaum mehr, als ein Auto braucht.", "Etwa 6 Zellen.", "Etwa 10 Zellen."],
        watch:
          "Finde den kleinsten Abstand, bei dem ein Auto durchkommt. Zieh den vorderen Lkw oder wähle eine Zahl. Das Standbild zeigt, was dem Auto fehlt.",
        finding: (closed, metres) =>
          `Bei ${counted(closed, "Zelle", "Zellen")} kam kein Auto durch. Bei ${counted(closed + 1, "Zelle", "Zellen")}, also ${metres}, war die Straße offen.`,
        why: "Das Standbild rechnet es vor: die leeren Zellen, die das Auto hinten braucht, seine eigene, sein Abstand zum vorderen Lkw und dessen Zelle. Zwei Lkw müssen also nicht nebeneinander fahren, um die Straße zu sperren. Ein Paar, das sie sperrt, heißt Pfropfen.",
      },
      "five-percent": {
        title: "5 % Lkw",
        setting:
          "Zwei belebte Spuren, überholt wird beidseitig, getrödelt viel. Auf der zweiten Straße ist jedes zwanzigste Fahrzeug ein Lkw.",
        roads: ["Nur Autos", "Mit Lkw"],
        question: "Wie viel Tempo verlieren die Autos?",
        options: ["Etwa 5 %, wie der Anteil der Lkw.", "Zwischen 10 und 20 %.", "Mehr als 20 %."],
        watch: "Die zweite Nahansicht sucht sich eine lange Schlange. Was fährt an ihrer Spitze: ein Lkw oder zwei?",
        finding: (alone, mixed, change, trucks) =>
          `Allein fuhren die Autos im Mittel ${alone}, zwischen Lkw ${mixed}, also ${change}. Die Lkw fuhren ${trucks}.`,
        why: "Schon an einem Lkw müssen die Autos anstehen, um vorbeizukommen. Und früher oder später treffen sich zwei und bilden einen Pfropfen. Beide haben freie Bahn, also wechselt keiner, und die Autos stauen sich, bis die zwei auseinanderdriften.",
        tryThis: "Wie wenige Lkw genügen? Nimm den Autos mit höchstens 2 % Lkw ein Zehntel ihres Tempos.",
        achieved: (trucks, loss) => `Geschafft: Nur ${trucks} Lkw kosten die Autos ${loss} Tempo.`,
      },
      "one-truck": {
        title: "Ein einzelner Lkw",
        setting:
          "Zwei belebte Spuren, wenig Trödeln und ein einziger Lkw unter 240 Fahrzeugen. Er bleibt immer rechts, und es gibt keinen zweiten für ein Paar.",
        roads: ["Nur Autos", "Ein Lkw"],
        question: "Wie viel Verkehr verliert die ganze Straße?",
        options: ["Unter 1 %: Es ist ein Fahrzeug von 240.", "Ein paar Prozent.", "Mehr als 10 %."],
        watch:
          "Die zweite Nahansicht fährt mit dem Lkw mit. Was geschieht auf der linken, also oberen Spur, wenn ein Auto aus der Schlange ausschert?",
        finding: (change, before, after) =>
          `Mit dem Lkw schaffte die Straße ${change}. Die Autos fielen im Mittel von ${before} auf ${after}.`,
        why: "Zwei belebte Spuren müssen am Lkw auf einer vorbei. Langsame Autos scheren aus und bremsen die schnellen, und so entstehen weit hinter ihm Staus auf beiden Spuren. Ein Lkw ist kein Pfropfen, denn die Autos kommen vorbei. Aber erst stehen sie an, in Wellen.",
        tryThis: "Senke die Dichte, bis der Lkw die Autos weniger als 2 % Tempo kostet.",
        achieved: (density) =>
          `Geschafft: Bei ${density} hat die linke Spur genug Lücken, und der Lkw kostet fast nichts.`,
      },
      "keep-right": {
        title: "Rechts fahren",
        setting: "Beide Straßen haben 5 % Lkw. Auf der zweiten kehren alle so bald wie möglich nach rechts zurück.",
        roads: ["Beidseitig überholen", "Rechts fahren"],
        question: "Welche Straße schafft mehr Verkehr?",
        options: ["Die erste: Sie nutzt beide Spuren ganz.", "Beide etwa gleich viel.", "Die zweite."],
        watch: "Auf welcher Spur fahren die Lkw jeweils? Die rechte Spur ist die untere.",
        finding: (change, right, any) =>
          `Rechtsfahren schaffte ${change}. Im Mittel fuhren dabei ${right} der Lkw links, gegenüber ${any}.`,
        why: "Für einen Pfropfen muss ein Lkw links fahren. Halten sich Lkw rechts, sind Pfropfen selten und kurz. Hinter einzelnen Lkw gibt es weiter Schlangen, und die Nahansicht sucht sich eine. Aber die Autos kommen vorbei und verlieren viel weniger Tempo.",
        tryThis: "Erhöhe die Dichte, bis beide Straßen auf 2 % genau gleich viel schaffen.",
        achieved: (density) => `Geschafft: Bei ${density} bestimmen Staus das Tempo, egal wo die Lkw fahren.`,
      },
      anticipation: {
        title: "Kleinere Lücken",
        setting:
          "Beide Straßen haben 5 % Lkw. Auf der zweiten rechnen alle damit, dass der Vordermann weiterfährt. Sie nehmen jede Lücke, die beim jetzigen Tempo sicher ist.",
        roads: ["Beidseitig überholen", "Vorausschauen"],
        question: "Was machen die kleineren Lücken mit dem Tempo der Autos?",
        options: ["Es sinkt: Einscheren verursacht Staus.", "Es bleibt etwa gleich.", "Es steigt stark."],
        watch:
          "Jede Nahansicht sucht sich eine lange Schlange. Auf welcher Straße scheren die Autos in kleinere Lücken aus?",
        finding: (bold, cautious, boldLoss, cautiousLoss) =>
          `Mit Vorausschauen fuhren die Autos im Mittel ${bold}, sonst ${cautious}. Gegenüber derselben Fahrweise ohne Lkw sind das ${boldLoss} Verlust mit Vorausschauen, sonst ${cautiousLoss}.`,
        why: "Ein Pfropfen ist nur breit, weil alle eine große Lücke wollen. Wer vorausschaut (im Modell: Antizipation), kommt mit wenig Platz zwischen zwei Lkw aus. Schlangen gibt es weiter, und die Nahansicht sucht sich eine, aber viel weniger Autos hängen fest.",
        tryThis: "Füge Lkw hinzu, bis selbst Vorausschauende ein Viertel ihres Tempos verlieren.",
        achieved: (trucks) => `Geschafft: ${trucks} Lkw sind zu viele zum Durchschlängeln.`,
      },
      ban: {
        title: "Überholverbot",
        setting:
          "Beide Straßen sind recht voll, und jedes vierte Fahrzeug ist ein Lkw. Auf der zweiten dürfen Lkw nicht überholen: Alle bleiben auf der rechten, also unteren Spur.",
        roads: ["Kein Verbot", "Überholverbot"],
        question: "Was macht das Verbot mit dem Tempo?",
        options: [
          "Autos gewinnen wenig oder nichts.",
          "Autos gewinnen, und Lkw zahlen dafür.",
          "Autos gewinnen, und Lkw verlieren nichts.",
        ],
        watch:
          "Achte bei beiden Straßen auf die obere Spur. Wer bestimmt dort das Tempo? Und wie viel Platz haben die Lkw?",
        finding: (carsBefore, carsAfter, trucksBefore, trucksAfter) =>
          `Mit Verbot fuhren die Autos im Mittel ${carsAfter}, ohne ${carsBefore}. Die Lkw fuhren ${trucksAfter}, ohne Verbot ${trucksBefore}.`,
        why: "Ohne Lkw auf der linken Spur gibt es keine Pfropfen, und sie läuft schneller. Aber nun teilen sich alle Lkw eine Spur mit einem Teil der Autos, und auf so voller Straße staut sie sich ab und zu.",
        tryThis: "Finde eine Dichte, bei der die Autos ein Viertel gewinnen und die Lkw unter 1 % verlieren.",
        achieved: (density) => `Geschafft: Bei ${density} ist rechts Platz für alle Lkw, und niemand zahlt.`,
      },
      "third-lane": {
        title: "Dritte Spur",
        setting:
          "Jedes zehnte Fahrzeug ist ein Lkw. Die zweite Straße hat eine dritte Spur, und neuer Verkehr hat sie gefüllt: Jede Spur ist so voll wie auf der ersten.",
        roads: ["Zwei Spuren", "Drei Spuren"],
        question: "Wie viel Tempo verlieren die Autos auf drei Spuren durch Lkw?",
        options: ["Unter 5 %: Sie kommen immer vorbei.", "Zwischen 5 und 20 %.", "Mehr als 20 %."],
        watch: "Sieh dir die zweite Nahansicht an. Können Lkw drei Spuren sperren?",
        finding: (wide, narrow, speed) =>
          `Auf drei Spuren verloren die Autos ${wide} Tempo durch Lkw und fuhren im Mittel ${speed}. Auf zwei Spuren verloren sie ${narrow}.`,
        why: "Ein Pfropfen braucht jetzt drei Lkw, auf jeder Spur einen. Das dauert länger. Aber Lkw, die sich treffen, bleiben lange beisammen, und ein Pfropfen genügt, um die Autos zu sammeln.",
        tryThis:
          "Senke die Dichte, bis die dritte Spur den Verlust der Autos halbiert. Auf zwei Spuren müssen es noch 10 % sein.",
        achieved: (density) =>
          `Geschafft: Bei ${density} sind selten drei Spuren zugleich gesperrt. Eine neue Spur hilft, solange sie nicht voll ist.`,
      },
      bottleneck: {
        title: "Baustelle",
        setting:
          "Es gibt keine Lkw. Auf beiden Straßen sperrt eine Baustelle ein Stück der linken Spur. Die zweite hat doppelt so viele Autos.",
        roads: ["Erste Straße", "Zweite Straße"],
        question: "Wie viel Verkehr schafft die zweite Straße?",
        options: ["Viel mehr.", "Etwa gleich viel.", "Viel weniger."],
        watch:
          "Im Bild unter jeder Straße markieren zwei rote Linien die Baustelle. Wie unterscheiden sich die Straßen davor und dahinter?",
        finding: (first, second, fast, slow) =>
          `Pro Spur schaffte die erste Straße ${first}, die zweite ${second}. Die Autos fuhren im Mittel ${fast} auf der ersten und ${slow} auf der zweiten.`,
        why: "Alle müssen durch die eine offene Spur, und die ist schon ausgelastet. Weitere Autos verlängern nur die Schlange. Darum ist das Diagramm oben flach, und dort liegen beide Straßen.",
        tryThis:
          "Hol die zweite Straße knapp vom flachen Stück: Senke ihre Dichte, bis sie 10 bis 33 % weniger schafft als die erste.",
        achieved: (density, change) =>
          `Geschafft: Bei ${density} schafft sie ${change}. Die offene Spur hat Luft, und der Fluss hängt wieder von den Autos ab.`,
        overshot: (change) => `Zu weit: Sie schafft ${change}. Erhöhe die Dichte ein wenig.`,
      },
      ...openRoadLessons,
      ...groupLessons,
    },
  },
} satisfies typeof english;
