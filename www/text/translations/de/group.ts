import type { group as english } from "../../en/group";

export const group = {
  group: {
    label: "Fahrer",
    kinds: {
      alike: "alle gleich",
      selfDriving: "autonome Autos",
      weavers: "Spurspringer",
      slow: "Langsamfahrer",
      written: "meine Regel",
      other: "andere Werte",
    },
    members: {
      alike: "Autos der Gruppe",
      selfDriving: "autonome Autos",
      weavers: "Spurspringer",
      slow: "Langsamfahrer",
      written: "Fahrer deiner Regel",
      other: "Autos der Gruppe",
    },
    member: {
      alike: "Auto der Gruppe",
      selfDriving: "Autonomes Auto",
      weavers: "Spurspringer",
      slow: "Langsamfahrer",
      written: "Fahrer deiner Regel",
      other: "Auto der Gruppe",
    },
    title: (member, speed) => `${member} mit ${speed}`,
    inShort: { members: "Gruppe", others: "Rest" },
    others: "andere Autos",
    write: "Schreib deine Regel unter Regeln",
    thenChoose: "und wähle sie dann hier erneut.",
    neverDawdles: (speed) => `Es trödelt nie und bleibt bei ${speed}.`,
    assumes: {
      alike: "Sie fahren genau wie die anderen Autos.",
      selfDriving: (anticipates) =>
        anticipates
          ? "Sie trödeln nie und folgen dicht, weil sie damit rechnen, dass das Fahrzeug vor ihnen weiterfährt."
          : "Sie trödeln nie. Sonst fahren sie wie die anderen Autos.",
      weavers: "Werden sie gebremst, nehmen sie jede Spur mit mehr Platz und schauen nie nach hinten.",
      slow: (own, others) => `Sie fahren höchstens ${own}, die anderen Autos ${others}.`,
      written: (toLeft, toRight, motion) =>
        [
          toLeft && `Sie wechseln ${toRight ? "nach links" : "die Spur"} bei ${toLeft}.`,
          toRight && `Sie wechseln nach rechts bei ${toRight}.`,
          motion && `Sie fahren ${motion}.`,
        ]
          .filter(Boolean)
          .join(" "),
    },
  },
} satisfies typeof english;
