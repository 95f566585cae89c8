import type { counting as english } from "../../en/counting";
import { counted } from "./phrases";

export const counting = {
  title: "Autos zählen",
  setting:
    "Eine Spur, keine Lkw. Du stehst an der Straße und zählst die Autos, die eine Linie überfahren. Dann wird es voller, und du zählst wieder.",
  roads: ["Eine Spur"],
  question: "Die Straße füllt sich, bis fast Stoßstange an Stoßstange. Wie viele Autos kommen pro Minute vorbei?",
  options: ["Immer mehr.", "Erst mehr, dann gleich viele.", "Erst mehr, dann weniger."],
  watch:
    "Zähle bei jeder Dichte eine Minute lang, und schätze vorher. Fülle die Tabelle aus, und trage jeden Fluss ins Diagramm ein.",
  predict: "Wähle eine Vermutung, dann zählst du.",
  round: (number, all) => `Runde ${number} von ${all}.`,
  firstRound: (density) =>
    `Die Straße ist fast leer: ${density}. Starte die Minute, sie läuft vierfach schnell. Tippe für jedes Auto, das die Linie überfährt.`,
  nextRound: (density, times) =>
    `Jetzt sind es etwa ${times === 2 ? "doppelt" : `${times}-mal`} so viele Autos: ${density}. Wie viele kommen pro Minute vorbei? Schätze mit dem Regler oder im Diagramm.`,
  ownCount: (cars) => `Du hast ${cars} gezählt.`,
  result: (cars, speed, flow) =>
    `In der Minute vorbeigekommen: ${counted(cars, "Auto", "Autos")}, mit etwa ${speed}. Das ergibt einen Fluss von ${flow} und einen Punkt in deinem Diagramm.`,
  tally: "Ein Auto kam vorbei",
  guess: "Deine Schätzung",
  perMinute: (cars) => `${counted(cars, "Auto", "Autos")} pro Minute`,
  start: "Minute starten",
  skip: "Zum Ende springen",
  next: "Mehr Autos",
  showCurve: "Kurve zeigen",
  line: "hier zählen",
  soFar: (cars) => `${cars} vorbei`,
  diagram: "Dein Diagramm",
  key: "Punkte: je eine Minute, daher streuen sie. Kurve: Mittel über Stunden.",
  passed: "vorbei",
  product: "geschätzt",
  inAMinute: "pro Minute",
  flow: "gezählt",
  told: (cars, density) => `${cars} bei ${density}`,
  finding: (first, highest, last) =>
    `Autos pro Minute über die Linie: ${first}, dann bis zu ${highest} und am Ende ${last}.`,
  why: "Wie viele × wie schnell schätzt den Fluss, und eine einzelne Minute streut darum. Solange Platz ist, bremsen mehr Autos einander kaum, also steigt er. Hinter dem Gipfel schrumpfen die Lücken, und das Tempo fällt stärker, als die Zahl wächst, also sinkt er. Diese Kurve heißt Fundamentaldiagramm.",
  tryThis: "Zieh an der Kurve entlang bis zu der Dichte, bei der die meisten durchkommen.",
  achieved: (density, speed) => `Geschafft: Bei ${density} fahren die Autos dicht und doch noch schnell, mit ${speed}.`,
} satisfies typeof english;
