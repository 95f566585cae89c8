import type { openStudies as english } from "../../en/openStudies";
import { list, quotedList } from "./phrases";

const compared = (change: string | undefined, isMore: boolean, rival: string): string =>
  `${change ? `${change} ${isMore ? "mehr" : "weniger"} als mit` : "kein klarer Unterschied zu"} „${rival}“`;

export const openStudies = {
  openVerdict: {
    soFar: (best, low, worst, high) =>
      `Die Messung läuft noch. Bisher dauert eine Fahrt auf ${best} ${low} und auf ${worst} ${high}.`,
    trip: (best, low, worst, high) =>
      `Auf Dauer braucht ein Auto samt Warten auf ${best} ${low} und auf ${worst} ${high}.`,
    sameTrip: (time) =>
      `Auf Dauer braucht ein Auto samt Warten überall etwa ${time}: Der Unterschied geht im Rauschen unter.`,
    startGrows: (roads) => `Auf ${list(roads)} kommen mehr an als hinein, die Warteschlange wächst ohne Ende.`,
    steadyTrip: (road, time) => `Auf ${road} braucht ein Auto samt Warten ${time}.`,
    allGrow: "Überall kommen mehr an als hinein, die Warteschlangen wachsen ohne Ende.",
    outflow: (best, high, worst, low) => `Am Ende lässt ${best} ${high} pro Spur hinaus und ${worst} ${low}.`,
    sameOutflow: (flow) => `Jede Straße lässt etwa ${flow} pro Spur hinaus: Der Unterschied geht im Rauschen unter.`,
    rampGrows: (letters) => `An einer Auffahrt von ${list(letters)} wächst die Warteschlange ohne Ende.`,
    rampWait: (most, high, least, low) => `An einer Auffahrt wartet man auf ${most} ${high}, auf ${least} ${low}.`,
    sameLoss: (loss) => `Etwa ${loss} dieser Zeit kosten überall die Lkw.`,
    lossOn: (road, loss) => `Auf ${road} kosten die Lkw ${loss} dieser Zeit.`,
    loss: (most, high, least, low) => `Die Lkw kosten auf ${most} ${high} dieser Zeit, auf ${least} ${low}.`,
    grows: "wächst",
  },
  openRace: {
    same: "dasselbe Auto, von der Ankunft bis zum Ende",
    next: "das nächste Auto, das ankommt, bis zum Ende",
    withLoop: "ein Auto, bis zum Ende oder eine Runde",
    inLine: (place) => `Platz ${place}`,
    exit: "Ausfahrt",
    growing: "Die Warteschlangen wachsen, jedes Rennen dauert länger.",
    caption: "vom Anfang bis zum Ende",
    captionWithLoop: "Ringe gerade gelegt",
  },
  openRules: {
    noCars:
      "Hier kommen keine Autos an, mit denen sich eine Regel erproben ließe. Erhöhe den Zufluss oder senke den Lkw-Anteil.",
    noneGetThrough: "Mit deiner Regel erreicht kein Auto das Ende der Straße.",
    method: "Fahrt eines Autos samt Warten, über Stunden. Kürzer ist besser.",
    verdict: (time, change, isMore, rival) =>
      `Deine Autos brauchen samt Warten ${time}: ${compared(change, isMore, rival)}.`,
    tripAlone: (time) => `Deine Autos brauchen samt Warten ${time}.`,
    speedAlone: (speed) => `Deine Autos fahren ${speed}.`,
    growsAlone: (growth) => `Mit deiner Regel wachsen die Warteschlangen um ${growth}.`,
    onlyYoursGrows: (growth, rival) =>
      `Mit deiner Regel wachsen die Warteschlangen um ${growth}, mit „${rival}“ kommen alle hinein.`,
    onlyRivalGrows: (time, rival) =>
      `Mit deiner Regel kommen alle hinein und brauchen ${time}. Mit „${rival}“ wachsen die Warteschlangen ohne Ende.`,
    bothGrow: (growth, change, isMore, rival) =>
      `Nicht alle kommen hinein. Mit deiner Regel wachsen die Warteschlangen um ${growth}: ${compared(change, isMore, rival)}.`,
    priceWithGroup: (cutIns) => `Drängeln, auch das der Gruppe: ${cutIns} und Fahrzeug.`,
    growsBy: (growth) => `Warteschlangen: +${growth}`,
    lost: (share) => `${share} davon durch Lkw`,
    gained: (share) => `${share} kürzer als ohne Lkw`,
    withGroup: (group) => `Die Zahlen schließen die Gruppe ein: ${group}.`,
    withoutGroup: "Die Gruppe passt nicht zu der Art, wie deine Fahrer einander folgen, und bleibt hier außen vor.",
    leftOut: (names) => `Nicht dabei: ${quotedList(names)}. Ihre Art zu folgen passt nicht zu der der Gruppe.`,
    soFar: (name, time) => `Die Messung läuft noch. Bisher führt „${name}“ mit einer Fahrt von etwa ${time}.`,
    winner: (name, time, loss) =>
      `„${name}“ kommt am besten zurecht: Ein Auto braucht samt Warten ${time}${loss ? `, ${loss} davon durch Lkw` : ""}.`,
    winners: (names, time) =>
      `${names.length > 3 ? `${names.length} Fahrregeln` : quotedList(names)} teilen sich Platz 1, mit etwa ${time} samt Warten.`,
    leader: (name, time) => `„${name}“ führt mit etwa ${time} samt Warten.`,
    allGrow: (names, growth) =>
      `Keine Fahrregel lässt alle hinein. Am wenigsten wachsen die Warteschlangen mit ${names.length > 3 ? `${names.length} von ihnen` : quotedList(names)}, um etwa ${growth}.`,
    someGrow: (names) =>
      `Mit ${names.length > 2 ? `${names.length} Fahrregeln` : quotedList(names)} wachsen die Warteschlangen ohne Ende.`,
    boldnessCaption: "Unten ist besser. Weiter rechts wird öfter gedrängelt.",
    boldnessLeavesOut: "Nicht gezeigt: Regeln mit wachsenden Warteschlangen.",
    mapCaption: "Zeitverlust der Autos in Prozent. Ein Klick öffnet die Straße. Umrandet: deiner am nächsten.",
    mapGains: "Unter 0 dauert die Fahrt kürzer als ohne Lkw.",
    mapOverload: "∞ Warteschlangen wachsen.",
    loses: (loss) => `Lkw kosten ${loss} der Fahrt samt Warten.`,
    gains: (gain) => `Ohne Lkw dauert die Fahrt samt Warten ${gain} länger.`,
    overloaded: "Es kommen mehr an als hinein, die Warteschlangen wachsen ohne Ende.",
  },
} satisfies typeof english;
