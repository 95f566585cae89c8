import type { groupLessons as english } from "../../en/groupLessons";

export const groupLessons = {
  "self-driving": {
    title: "Autonome Autos",
    setting:
      "Drei volle Ringe. Ein autonomes Auto trödelt nie und folgt dicht, wechselt die Spur aber so vorsichtig wie ein Mensch. Auf dem dritten Ring ist jedes zehnte Fahrzeug ein Lkw, mit einem Menschen am Steuer.",
    roads: ["Menschen am Steuer", "Autonome Autos", "Autonome Autos, mit Lkw"],
    question: "Wogegen helfen autonome Autos?",
    options: [
      "Gegen nichts: Staus aus dem Nichts bleiben.",
      "Gegen Staus aus dem Nichts, nicht gegen Pfropfen.",
      "Gegen beides: Sie kommen auch an Lkw vorbei.",
    ],
    watch: "Jede Nahansicht sucht nach Störungen. Wo bleiben Autos ohne Grund stehen? Wo hängen sie hinter Lkw?",
    finding: (human, standing, automatic, stillStanding, amongTrucks) =>
      `Menschen fuhren im Mittel ${human}, und ${standing} von ihnen standen. Autonome Autos fuhren ${automatic}, und ${stillStanding} standen. Unter Lkw fuhren sie ${amongTrucks}.`,
    why: "Staus aus dem Nichts entstehen durch Trödeln: Ohne Trödeln gibt es keine. An einem Pfropfen aber fehlt Platz, so ruhig man auch fährt. Also folgen die Autos etwa im Tempo der Lkw und bremsen, wenn diese trödeln.",
    tryThis: "Gib einen Teil der Autos an Menschen zurück, bis es auf der zweiten Straße wieder Staus gibt.",
    achieved: (share) => `Geschafft: Bei ${share} autonomen Autos trödeln die Menschen genug, um Staus auszulösen.`,
  },
  weaving: {
    title: "Spurspringen",
    setting:
      "Drei sehr volle Ringe ohne Lkw. Wird ein Spurspringer gebremst, nimmt er jede Spur mit mehr Platz und schaut nie nach hinten. Auf der zweiten Straße springt jedes zehnte Auto.",
    roads: ["Niemand springt", "Einige springen", "Alle springen"],
    question: "Wem nützt das Spurspringen?",
    options: [
      "Niemandem, nicht einmal den Springern.",
      "Wenige Springer gewinnen. Springen alle, verlieren alle.",
      "Springer gewinnen, und wenn es alle tun, schadet es nicht.",
    ],
    watch:
      "Jede Nahansicht begleitet dasselbe Auto, das auf der zweiten und dritten Straße springt. Was muss der Hintermann tun, wenn es einschert?",
    finding: (none, weavers, others, all) =>
      `Ohne Springer fuhren die Autos im Mittel ${none}. Sprang jedes zehnte, schafften die Springer ${weavers} und die anderen ${others}. Sprangen alle, waren es ${all}.`,
    why: "Ein Springer nimmt Platz, den ein anderer gerade nutzen wollte. Der muss bremsen, und die dahinter auch. Den Gewinn hat einer, der größere Verlust verteilt sich auf viele. So lohnt es sich hier für jeden und schadet allen.",
    tryThis: "Lass auf der zweiten Straße mehr Autos springen, bis selbst sie langsamer sind als die auf der ersten.",
    achieved: (share) =>
      `Geschafft: Wenn ${share} springen, schlagen sie noch ihre Nachbarn, wären aber schneller, wenn es niemand täte.`,
    gains: {
      title: "Wer gewinnt?",
      key: (usual) => `Gegenüber ${usual} auf der ersten Straße. ± ist der Zufall.`,
      weavers: (share) => `Zweite Straße: ${share} Springer`,
      others: "Zweite Straße: die anderen Autos",
      all: "Dritte Straße: alle",
    },
  },
} satisfies typeof english;
