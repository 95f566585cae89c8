// Vehicles that stand for good while others get through.
import { counted, quotedList } from "./phrases";

const stand = (count: number): string => `${counted(count, "vehicle stands", "vehicles stand")} for good`;

export const stranding = {
  stranding: {
    here: (count: number) => `Up to ${stand(count)} here, while others get through.`,
    onRoads: (letters: string[], count: number) =>
      `On ${new Intl.ListFormat("en-GB").format(letters)}, up to ${stand(count)} while others get through.`,
    underRules: (names: string[]) =>
      `Under ${names.length > 2 ? `${names.length} rule sets` : quotedList(names)}, some vehicles never get through.`,
    byYourRule: (count: number) => `But under your rule up to ${stand(count)}, while others get through.`,
    mark: "strands some",
    onMap: "* Some vehicles never get through.",
    atPoints: (points: number, all: number) =>
      `At ${points} of ${counted(all, "point")}, some vehicles stand for good while others get through. The values include them.`,
  },
};
