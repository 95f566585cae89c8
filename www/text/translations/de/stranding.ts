import type { stranding as english } from "../../en/stranding";
import { counted, locale, quotedList } from "./phrases";

const stand = (count: number): string =>
  `${count === 1 ? "bleibt" : "bleiben"} bis zu ${counted(count, "Fahrzeug", "Fahrzeuge")} für immer stehen, während andere durchkommen.`;

export const stranding = {
  stranding: {
    here: (count) => `Hier ${stand(count)}`,
    onRoads: (letters, count) => `Auf ${new Intl.ListFormat(locale).format(letters)} ${stand(count)}`,
    underRules: (names) =>
      `Mit ${names.length > 2 ? `${names.length} Fahrregeln` : quotedList(names)} kommen manche Fahrzeuge nie durch.`,
    byYourRule: (count) => `Aber mit deiner Regel ${stand(count)}`,
    mark: "manche sitzen fest",
    onMap: "* Manche Fahrzeuge kommen nie durch.",
    atPoints: (points, all) =>
      `Bei ${points} von ${counted(all, "Punkt", "Punkten")} bleiben manche Fahrzeuge für immer stehen, während andere durchkommen. Die Werte schließen sie ein.`,
  },
} satisfies typeof english;
