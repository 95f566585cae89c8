import type { challenges as english } from "../../en/challenges";

export const challenges = {
  each: {
    "beat-symmetric": {
      title: "Schlag die Grundregel",
      task: "Hier wird beidseitig überholt, und Pfropfen beherrschen die Straße. Bring mehr Verkehr durch, egal wie.",
      hint: "Braucht es hinten so viel Platz? Muss man erst gebremst werden, bevor man wechselt?",
      lastHint:
        "Gib jeder Richtung ihre eigene Regel. Hol die Lkw sofort nach rechts und lass sie dort. Schnelle Autos dürfen links drängeln, und wer dort bremsen muss, darf ohne Blick nach rechts.",
      moral: "Kein Lkw links, kein Pfropfen.",
    },
    "no-cut-ins": {
      title: "Schnell und fair",
      task: "Hier fährt man rechts, aber nicht genug. Bring mehr Fahrzeuge dorthin und mehr Verkehr durch, ohne Drängeln.",
      hint: "Scher später aus, etwa bei gap < 3, und früher wieder ein. Und wer braucht die linke Spur überhaupt?",
      lastHint:
        "Lass Autos spät und mit Tempo ausscheren, auch in eine knappe Lücke: Wer folgt, darf eine Tempostufe verlieren. Zurück geht es, sobald man sein Tempo halten kann.",
      moral: "Rechtsfahren kostet wenig, wenn man spät ausschert und früh zurückkehrt.",
    },
    "road-works": {
      title: "Baustelle",
      task: "Eine Baustelle sperrt die rechte Spur, alle müssen sich einfädeln. Bring möglichst viel Verkehr durch.",
      hint: "Die Baustelle wirkt wie ein stehendes Fahrzeug. Muss man warten, bis sie einen bremst? Und wie viel Platz braucht es hinten?",
      lastHint:
        "Fädle behutsam ein. Nach der Baustelle sollten Langsame die linke Spur sofort räumen, notfalls unsanft.",
      moral: "Behutsam einfädeln, danach Platz machen.",
    },
    "same-for-all": {
      title: "Eine Regel für alle",
      task: "Autos und Lkw müssen gleich entscheiden, nur nach Lücken. Bring möglichst viel Verkehr durch, ohne Drängeln.",
      hint: "Warte nicht, bis du gebremst wirst. Und wie klein darf die Lücke hinten sein, bevor es Drängeln ist?",
      lastHint:
        "Lkw, die ständig wechseln, bleiben nie lange nebeneinander. Muss die andere Spur überhaupt besser sein?",
      moral: "Wo sich Lkw nicht aussortieren lassen, lockert Unruhe die Pfropfen.",
    },
    calm: {
      title: "Ruhige Straße",
      task: "Halte den Verkehr in Gang, ohne Drängeln und fast ohne Spurwechsel.",
      hint: "Halte die Lkw rechts. Lass Autos nur für eine deutlich längere Lücke wechseln, in beide Richtungen.",
      lastHint:
        "Schick Lkw nach rechts, sobald es sicher ist. Autos sollten nur mit Tempo auf die linke Spur, und sie verlassen, wenn sie stockt.",
      moral: "Wenige gut gewählte Spurwechsel leisten fast so viel wie viele.",
    },
    "on-ramp": {
      title: "Stoßzeit an der Auffahrt",
      task: "Eine volle Auffahrt mündet in drei Spuren. Halte alle schnell, und lass niemanden warten.",
      hint: "Von der Auffahrt kommt man langsam, und zwar rechts. Wer gehört auf diese Spur, und wer nicht?",
      lastHint:
        "Schick Autos nach links, auch wenn es dort nicht besser ist, und nach rechts nur zum Überholen. Lkw gehören nach rechts.",
      moral: "An einer Auffahrt lohnt es sich, links zu fahren.",
    },
    "one-in-ten": {
      title: "Eins von zehn",
      task: "Deine Regel fährt nur ein Zehntel der Autos. Mach sie schneller, ohne die anderen Autos zu bremsen.",
      hint: "Nie zurückzuschauen lohnt sich, aber die anderen zahlen. Wie wenig Platz hinten schadet ihnen nicht?",
      lastHint:
        "Wer folgt, darf eine Tempostufe verlieren. Wechsle nur, wo es zählt, und rechne neben den Lücken auch das Tempo vorn mit.",
      moral: "Wenige können umsonst ein wenig gewinnen. Alles Weitere zahlen die anderen.",
    },
  },
  stars: (count) => `${count} von 3 Sternen`,
  scores: { flow: "Verkehr pro Spur", speed: "Tempo auf der Straße", group_speed: "Tempo deiner Autos" },
  yours: "deine Regel",
  limits: {
    clock: () => "Kein Blick auf die Uhr",
    stranded: () => "Niemand bleibt für immer stehen",
    blind: () => "Kein Wort über Lkw oder Tempo",
    cut_ins: () => "Kein Drängeln",
    few_cut_ins: (most) => `Drängeln: höchstens ${most}`,
    lane_changes: (most) => `Spurwechsel: höchstens ${most}`,
    left_share: (most) => `Auf der linken Spur: höchstens ${most} der Fahrzeuge`,
    truck_speed: (least) => `Auch Lkw kommen durch: mindestens ${least}`,
    waiting: (most) => `Zeit in Warteschlange und Auffahrt: höchstens ${most} pro Fahrzeug`,
    others_loss: (most) => `Die anderen Autos verlieren nichts, ${most} gelten als Zufall`,
  },
  why: {
    clock: "Damit könnte eine Regel erst so und später anders fahren. Sie muss zu jeder Zeit gut sein.",
    blind: "Nur Autos werden schnell, also verrät jedes Tempo, wer ein Lkw ist. Nimm gap, gap_other und gap_back.",
    waiting: "Eine Straße ist leicht schnell, wenn sie niemanden hereinlässt.",
  },
  whyOpening: "Spätere Ruhe macht einen wilden Anfang nicht wett.",
  reads: (words) => `Deine Regel nutzt: ${words}.`,
  measured: (value) => `Bei dir: ${value}.`,
  inOpening: (value, time) => `Bei dir, in den ersten ${time}: ${value}.`,
  others: (share, isGain) => `Sie ${isGain ? "gewinnen" : "verlieren"} ${share}.`,
  letOff: "So wenig gilt als Zufall.",
  judging: "Wird bewertet …",
  breach: "Noch kein Stern: Deine Regel verletzt eine Vorgabe.",
  next: (missing, stars) =>
    `${["Noch kein Stern", "Ein Stern", "Zwei Sterne"][stars] ?? ""}. Zum nächsten fehlen ${missing}.`,
  won: "Drei Sterne. Gut gemacht!",
  methodTitle: "So wird bewertet",
  method: (runs, time) =>
    `Jede Änderung wird in ${runs} neuen Läufen von ${time} bewertet, von der ersten Sekunde an. Es zählt ihr Mittel, abzüglich des Doppelten dessen, was Glück meist ausmacht. Der dritte Stern liegt nahe an der besten Regel, die eine Computersuche fand.`,
  freak: (most) => `Seltenes Drängeln, bis ${most}, wird verziehen.`,
  hint: "Ein Tipp",
  lastHint: "Zum dritten Stern",
  best: (score) => `Dein Rekord: ${score}`,
  noBest: "Noch kein Rekord.",
  dare: "Herausfordern",
  dareHint: (score) => `Er öffnet diese Aufgabe mit deinen ${score} als Ziel, und deine Regel bleibt geheim.`,
  toBeat: (score) => `Jemand fordert dich heraus: Schlag ${score}.`,
  beaten: (score, lead) => `Du hast die geforderten ${score} um ${lead} geschlagen.`,
  restart: "Erste Regel zurückholen",
  rank: "In die Rangliste",
  onward: "Nächste Aufgabe",
  finale: {
    button: "Zum Finale",
    title: (count) => `Alle ${count} Sterne!`,
    moral:
      "Du hast jede Aufgabe gewonnen. Die eine beste Regel gibt es nicht: Es kommt auf die Straße an, und darauf, was du von ihr willst.",
    onward: "Probier eine eigene Straße",
  },
} satisfies typeof english;
