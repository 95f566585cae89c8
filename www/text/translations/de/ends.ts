import type { ends as english } from "../../en/ends";

export const ends = {
  ends: {
    label: "Art der Straße",
    options: { loop: "Ring", open: "offene Straße" },
    atStart: { density: "Dichte zu Beginn", vehicles: "Fahrzeuge zu Beginn" },
    likeOthers: "wie alle",
  },
} satisfies typeof english;
