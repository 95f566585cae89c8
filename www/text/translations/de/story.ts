import type { story as english } from "../../en/story";
import { cars, carsLose, counted, roughly } from "./phrases";

const DRAG_ONE = "Zieh einen Lkw auf die andere Spur.";
const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
const passing =
  (raised: string) =>
  (canPass: boolean): string =>
    `${canPass ? "Die Autos kommen von selbst an den Lkw vorbei und verlieren" : "Die Lkw kosten die Autos"} gerade wenig. Erhöhe ${raised}: Wann ändert sich das?`;
const costing =
  (subject: string, then: string) =>
  (share: string, isRounded: boolean): string =>
    `${subject} die Autos ${roughly(share, isRounded)} Tempo. ${then}`;

const TO_TRY = {
  closure: "Kommen bei höherer Dichte mehr durch?",
  limit: "Wie hoch muss es sein, damit die Schlange verschwindet?",
  hill: "Hilft ein Überholverbot?",
  light: "Wie lange muss sie grün sein, damit alle durchkommen?",
  ramp: "Klick die Auffahrt an und stell ihre Zuflussampel ein.",
  breakdown: "Klick es an, um es freizugeben.",
  braking: "Bleibt er, wenn du weitergefahren bist?",
};

export const story = {
  story: {
    cars: (count, isRounded) => roughly(cars(count), isRounded),
    vehicles: (count, isRounded) => roughly(counted(count, "Fahrzeug", "Fahrzeuge"), isRounded),
    loss: carsLose,
    empty: () => "Die Straße ist leer. Erhöhe die Dichte, dann kommen Fahrzeuge.",
    starting: (trucks) =>
      `Die Fahrzeuge fahren aus dem Stand los.${trucks > 0 ? ` Achte auf ${trucks === 1 ? "den" : "die"} orangen Lkw.` : ""}`,
    onlyTrucks: () => "Es gibt nur Lkw, also wird kein Auto aufgehalten. Senke den Lkw-Anteil, dann kommen Autos.",
    free: () => "Ohne langsame Lkw haben die meisten Autos fast volles Tempo. Füge mit dem Lkw-Anteil ein paar hinzu.",
    harmless: () => "Nichts auf dieser Straße kostet die Autos gerade viel. Erhöhe die Dichte: Wann ändert sich das?",
    jams: () => "Staus kommen und gehen ganz ohne Lkw: Trödeln genügt. Senke die Dichte, und sie verschwinden.",
    full: (speed, hasTrucks, isRounded) =>
      `Die Straße ist zu voll für mehr Tempo: Das Gedränge${hasTrucks ? ", nicht die Lkw," : ""} hält die Autos bei ${roughly(speed, isRounded)}. Senke die Dichte.`,
    dawdling: () => "Alle trödeln so sehr, dass kaum wieder anfährt, wer einmal steht. Senke den Trödelfaktor.",
    slowStart: () => "Wer steht, fährt nur träge an, also bleibt ein Stau. Senke „Träges Anfahren“ unter Mehr.",
    mostlyCrowd: () => "Die Straße ist so voll, dass die Autos ohne Lkw kaum schneller wären. Senke die Dichte.",
    severalCauses: () =>
      "Lkw, Hindernisse und das Gedränge bremsen die Autos, und nichts sticht heraus. Nimm eines davon weg.",
    closing: () =>
      "Auf diesem Ring holen Autos langsame orange Lkw ein. Sieh zu, was passiert, wenn sich zwei Lkw nahe kommen.",
    passing: passing("die Dichte"),
    queue: (trucks) =>
      `Hinter ${trucks === 1 ? "einem " : ""}Lkw stauen sich Autos. Klick eines an und frag, warum es nicht überholt.`,
    longQueue: (trucks, cars) =>
      `${trucks === 1 ? "Ein Lkw hält" : "Lkw halten"} ${cars} auf. Klick ein Auto an und frag, was es hindert.`,
    driving: (cars, loss) => `Lkw halten hier ${cars} auf.${loss} Kannst du es am Steuer besser?`,
    oneLane: (cars, loss) =>
      `Niemand kann die Spur wechseln, so hält ein Lkw ${cars} auf.${loss} Klick den Lkw an und entferne ihn.`,
    plug: (cars, loss, lanes) =>
      `${lanes > 2 ? "Lkw sperren alle" : "Zwei Lkw sperren beide"} Spuren und halten ${cars} auf.${loss} Befreie sie: ${DRAG_ONE}`,
    plugAgain: (cars, loss) =>
      `Wieder hält ein Pfropfen ${cars} auf.${loss} Zieh einen Lkw weit vor den anderen, auf dessen Spur.`,
    leakyPlug: (cars, loss) => `Die Lkw lassen nur wenige durch und halten ${cars} auf.${loss} ${DRAG_ONE}`,
    jamPlug: (cars, loss, lanes) =>
      `Das Einfädeln an einem Lkw staut ${cars} auf ${lanes > 2 ? "allen" : "beiden"} Spuren.${loss} Hilft eine andere Fahrregel?`,
    bannedPlug: () => "Auch mit Verbot braucht ein Lkw rechts eine Lücke, und dieser hat noch keine. Zieh ihn hinüber.",
    plugElsewhere: (cars) =>
      `Außerhalb des Bildes sperren Lkw die Straße und halten ${cars} auf. Klick sie auf dem Ring an.`,
    queueElsewhere: (cars) =>
      `Eine Schlange, die außerhalb des Bildes beginnt, hält ${cars} auf. Klick ihre Spitze auf dem Ring an.`,
    bottleneck: {
      closure: (vehicles) => `Die Baustelle ist ein Engpass, ${vehicles} warten davor.`,
      limit: (vehicles) => `Das Tempolimit ist ein Engpass, ${vehicles} warten davor.`,
      hill: (vehicles) => `Lkw kriechen den Berg hinauf, ${vehicles} warten davor.`,
      light: (vehicles) => `Die Ampel hält ${vehicles} auf.`,
      ramp: (vehicles) => `Die Auffahrt ist ein Engpass: An ihr stauen sich ${vehicles}.`,
      breakdown: (vehicles) => `Ein Fahrzeug hat eine Panne, ${vehicles} warten dahinter.`,
      braking: (vehicles) => `Dein Bremsen hat ${vehicles} in einen Stau gebracht.`,
    },
    toTry: TO_TRY,
    lookThere: "Klick die Schlange auf dem Ring an.",
    slowedBy: {
      trucks: costing("Lkw kosten", "Hilft eine andere Fahrregel?"),
      closure: costing("Die Baustelle kostet", "Mach sie kürzer."),
      limit: costing("Das Tempolimit kostet", "Setz es höher."),
      hill: costing("Kriechende Lkw am Berg kosten", "Mach ihn weniger steil."),
      light: costing("Die Ampel kostet", "Lass sie länger grün."),
      ramp: costing("Der Verkehr von der Auffahrt kostet", "Klick sie an und stell ihre Zuflussampel ein."),
      breakdown: costing("Eine Panne kostet", "Klick das Fahrzeug an, um es freizugeben."),
      obstacles: costing("Die Hindernisse kosten", "Welches zählt am meisten?"),
    },
    placed: {
      closure: "Deine Baustelle sperrt eine Spur. Bildet sich davor eine Schlange?",
      limit: "Auf seiner Strecke darf niemand schneller fahren als dein Limit. Bildet sich davor eine Schlange?",
      hill: "An deinem Berg werden nur Lkw langsamer. Bildet sich hinter ihnen eine Schlange?",
      light: "Deine Ampel hält bei Rot alle Spuren an. Sieh zu, wer warten muss.",
      ramp: "Auf deiner Auffahrt suchen Fahrzeuge eine Lücke. Bildet sich davor eine Schlange?",
      exit: "An deiner Ausfahrt fährt ein Teil der rechten Spur ab. Achte auf die Straße danach.",
    },
    opened: () =>
      "Die Straße hat jetzt zwei Enden: Fahrzeuge kommen am einen und gehen am anderen. Bau eine Auffahrt dazu.",
    closed: () => "Die Enden sind verbunden, dieselben Fahrzeuge fahren im Kreis. Achte auf das Tempo der Autos.",
    filling: () => "Die Straße beginnt leer und füllt sich nach und nach. Sieh zu, wie die Ersten kommen.",
    emptying: () => "Es kommt niemand mehr, also bleiben nur die, die schon da waren. Erhöhe den Zufluss.",
    noCar: () => "Gerade ist kein Auto unterwegs. Erhöhe den Zufluss, dann kommen mehr.",
    metered: (time) =>
      `Die Zuflussampel lässt höchstens alle ${time} ein Fahrzeug auffahren. Sieh zu, wer warten muss.`,
    line: {
      arrivals: (vehicles) =>
        `Es kommen mehr, als die Straße aufnimmt: Am Anfang warten ${vehicles}, und es werden mehr. Senke den Zufluss.`,
      trucks: (vehicles) =>
        `Wegen der Lkw kommen nicht alle auf die Straße: Am Anfang warten ${vehicles}, und es werden mehr. Senke den Lkw-Anteil.`,
      ramp: (vehicles) =>
        `Zur Auffahrt kommen mehr, als einfädeln können: Dort warten ${vehicles}, und es werden mehr. Senke ihren Zufluss.`,
      meter: (vehicles) =>
        `Die Zuflussampel lässt weniger durch, als kommen: Dort warten ${vehicles}, und es werden mehr. Lohnt sich das?`,
    },
    grouped: (members, share) => `Jetzt sind ${share} der Autos ${members}. Achte auf ihr Tempo.`,
    slowedByGroup: (members, share, isRounded, isEverybody) =>
      isEverybody
        ? `Fahren nur ${members}, sind die Autos ${roughly(share, isRounded)} langsamer als ohne sie. Senke den Anteil.`
        : `${capitalised(members)} kosten die anderen Autos ${roughly(share, isRounded)} Tempo. Senke ihren Anteil.`,
    helpedByGroup: (members, share, isRounded) =>
      `${capitalised(members)} machen die Autos ${roughly(share, isRounded)} schneller. Wie klein darf ihr Anteil sein?`,
    groupSpeeds: (members, theirs, others) =>
      `${capitalised(members)} fahren im Mittel ${theirs}, die anderen Autos ${others}. Und bei mehr Verkehr?`,
    severalWithGroup: () => "Die langsamere Gruppe und der übrige Verkehr bremsen die Autos, und nichts sticht heraus.",
    braking: () => "Du bremst. Sieh zu, was die Fahrer hinter dir tun.",
    banned: () => "Das Verbot hält die Lkw rechts, also bilden sie keinen Pfropfen. Achte auf das Tempo der Autos.",
    otherLanes: (vehicles, lanes) =>
      `Die Straße hat jetzt ${counted(lanes, "Spur", "Spuren")}, und weiterhin ${vehicles}. Achte auf das Tempo der Autos.`,
    stranded: (vehicles) =>
      `Seit zehn Minuten sitzt eine Schlange fest (${vehicles}), während andere durchkommen. Hilft eine andere Fahrregel?`,
    dissolving: () =>
      "Der Pfropfen hat sich gelöst, und Autos können vorbei. Sie müssen sich abwechseln, also bleibt die Schlange noch.",
    unplugged: () =>
      "Du hast den Pfropfen gelöst. An einzelnen Lkw stehen die Autos aber noch an. Wähle „Vorausschauen“, dann „Neustart“.",
    freed: (speed, gain, isRounded, hasQueue) =>
      `Du hast die Autos befreit: Sie ${hasQueue ? "ziehen vorbei und " : ""}fahren ${roughly(speed, isRounded)}, ${gain} mehr. Schaffen sie es allein? Wähle „Vorausschauen“, dann „Neustart“.`,
    cured: (speed, gain, isRounded) =>
      `Deine Änderung hat die Autos befreit: Sie fahren ${roughly(speed, isRounded)}, ${gain} mehr. Klappt das auch bei höherer Dichte?`,
  },

  storyOnOpenRoad: {
    empty: () => "Die Straße ist leer. Erhöhe den Zufluss, dann kommen Fahrzeuge.",
    free: () => "Ohne langsame Lkw auf der Straße haben die meisten Autos fast volles Tempo. Erhöhe den Lkw-Anteil.",
    harmless: () => "Nichts auf dieser Straße kostet die Autos gerade viel. Erhöhe den Zufluss: Wann ändert sich das?",
    jams: () => "Staus kommen und gehen ganz ohne Lkw: Trödeln genügt. Senke den Zufluss, und sie verschwinden.",
    full: (speed, hasTrucks, isRounded) =>
      `Die Straße ist zu voll für mehr Tempo: Das Gedränge${hasTrucks ? ", nicht die Lkw," : ""} hält die Autos bei ${roughly(speed, isRounded)}. Senke den Zufluss.`,
    mostlyCrowd: () => "Die Straße ist so voll, dass die Autos ohne Lkw kaum schneller wären. Senke den Zufluss.",
    closing: () => "Autos holen langsame orange Lkw ein. Sieh zu, was passiert, wenn sich zwei Lkw nahe kommen.",
    passing: passing("den Zufluss"),
    plugElsewhere: (cars) =>
      `Außerhalb des Bildes sperren Lkw die Straße und halten ${cars} auf. Klick sie in der Übersicht an.`,
    queueElsewhere: (cars) =>
      `Eine Schlange, die außerhalb des Bildes beginnt, hält ${cars} auf. Klick ihre Spitze in der Übersicht an.`,
    lookThere: "Klick die Schlange in der Übersicht an.",
    toTry: { ...TO_TRY, closure: "Kommen bei mehr Zufluss mehr durch?" },
    otherLanes: (_vehicles, lanes) =>
      `Die Straße hat jetzt ${counted(lanes, "Spur", "Spuren")}, bei gleichem Zufluss je Spur. Achte auf die Fahrzeit.`,
  },
} satisfies typeof english;
