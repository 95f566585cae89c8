// The challenges: their tasks, their limits, and their results.
import type { ChallengeName, LimitKind, Metric } from "../../engine/pkg/twolane";

export const challenges = {
  each: {
    "beat-symmetric": {
      title: "Beat the basic rule",
      task: "These drivers pass on either side, and plugs rule their road. Get more traffic through, by any means.",
      hint: "Do they need that much room behind? Must they be held back before they move?",
      lastHint:
        "Give each direction its own rule. Get the trucks to the right at once, and keep them there. Cars at speed may cut in on the left, and cars that must brake may leave it without looking.",
      moral: "No truck on the left, no plug.",
    },
    "no-cut-ins": {
      title: "Fast and polite",
      task: "These drivers keep right, but not enough. Get more of them there and more traffic through, without a cut-in.",
      hint: "Pull out later, such as at gap < 3, and move back sooner. And who needs the left lane at all?",
      lastHint:
        "Let cars pull out late, at speed, and into a tight gap: the driver behind may lose one speed step. Move back as soon as you can keep your speed.",
      moral: "Keeping right costs little if drivers pull out late and return early.",
    },
    "road-works": {
      title: "Road works",
      task: "Road works close the right lane, and everyone must merge. Get the most traffic through.",
      hint: "To a driver the works are a standing vehicle. Must they wait until it holds them back? And how much room do they need behind?",
      lastHint: "Merge with care. After the works, slow vehicles should clear the left lane at once, even rudely.",
      moral: "Merge gently, and make way afterwards.",
    },
    "same-for-all": {
      title: "One rule for all",
      task: "Cars and trucks must decide alike, by gaps alone. Get the most traffic through, with no cut-in.",
      hint: "Do not wait until you are held back. And how small may the gap behind be, before it is a cut-in?",
      lastHint:
        "Trucks that keep changing lane never stay side by side for long. Must the other lane be better at all?",
      moral: "Where trucks cannot be sorted out, restless drivers loosen the plugs.",
    },
    calm: {
      title: "A calm road",
      task: "Keep the traffic moving with no cut-in, and with hardly any lane changes.",
      hint: "Keep the trucks on the right. Let cars change only for a clearly longer gap, in both directions.",
      lastHint:
        "Send trucks right as soon as it is safe. Cars should join the left lane only at speed, and leave it when it jams.",
      moral: "A few well-chosen lane changes do nearly as much as many.",
    },
    "on-ramp": {
      title: "Rush hour at the ramp",
      task: "A busy on-ramp joins three lanes. Keep everybody fast, and leave nobody waiting.",
      hint: "Drivers from the ramp come in slowly, on the right. Who should be in that lane, and who should not?",
      lastHint: "Send cars left even where it is no better, and right only to pass. Trucks belong on the right.",
      moral: "At a ramp it pays to keep left.",
    },
    "one-in-ten": {
      title: "One in ten",
      task: "Your rule drives only a tenth of the cars. Make them faster, without slowing the other cars.",
      hint: "Never looking back pays, but the others foot the bill. How little room behind does them no harm?",
      lastHint:
        "The driver behind may lose one speed step. Change only where it matters, and count the speed of the vehicles ahead as well as the gaps.",
      moral: "A few can gain a little for free. Any more comes from the others.",
    },
  } satisfies Record<ChallengeName, Record<"title" | "task" | "hint" | "lastHint" | "moral", string>>,
  stars: (count: number) => `${count} of 3 stars`,
  scores: {
    flow: "Traffic to carry, per lane",
    speed: "Speed on the road",
    group_speed: "Speed of your drivers",
  } as Partial<Record<Metric, string>>,
  yours: "your rule",
  limits: {
    clock: () => "No look at the clock",
    stranded: () => "Nobody is left standing for good",
    blind: () => "No word about trucks or speeds",
    cut_ins: () => "No cut-in",
    few_cut_ins: (most: string) => `Cut-ins: at most ${most}`,
    lane_changes: (most: string) => `Lane changes: at most ${most}`,
    left_share: (most: string) => `In the left lane: at most ${most} of the vehicles`,
    truck_speed: (least: string) => `Trucks get through too: at least ${least}`,
    waiting: (most: string) => `Time in a line or on the ramp: at most ${most} per vehicle`,
    others_loss: (most: string) => `The other cars lose nothing, with ${most} let off for luck`,
  } satisfies Record<LimitKind, (bound: string) => string>,
  why: {
    clock: "With it, a rule could drive one way at first and another way later. It must be good at any time.",
    blind: "Only cars get fast, so any speed tells a car from a truck. Use gap, gap_other and gap_back.",
    waiting: "A road is easily fast if it lets nobody in.",
  } as Partial<Record<LimitKind, string>>,
  whyOpening: "A calm road later does not make up for a wild start.",
  reads: (words: string) => `Yours uses: ${words}.`,
  measured: (value: string) => `Yours: ${value}.`,
  inOpening: (value: string, time: string) => `Yours, in the first ${time}: ${value}.`,
  others: (share: string, isGain: boolean) => `They ${isGain ? "gain" : "lose"} ${share}.`,
  letOff: "That is few enough to be chance.",
  judging: "Judging…",
  breach: "No star yet: your rule breaks a limit.",
  next: (missing: string, stars: number) =>
    `${["No star yet", "One star", "Two stars"][stars] ?? ""}. The next needs ${missing} more.`,
  won: "Three stars. Well done!",
  methodTitle: "How it is judged",
  method: (runs: number, time: string) =>
    `Each edit is judged on ${runs} fresh runs of ${time}, from their first second. What counts is their mean, less twice what luck typically adds. The third star is close to the best rule that a computer search found.`,
  freak: (most: string) => `Freak cut-ins, up to ${most}, are let off.`,
  hint: "A hint",
  lastHint: "For the third star",
  best: (score: string) => `Your best: ${score}`,
  noBest: "No best score yet.",
  dare: "Dare a friend",
  dareHint: (score: string) => `It opens this challenge with your ${score} to beat, and keeps your rule secret.`,
  toBeat: (score: string) => `A friend dares you to beat ${score}.`,
  beaten: (score: string, lead: string) => `You beat your friend's ${score} by ${lead}.`,
  restart: "Restore the first rule",
  rank: "Rank this rule",
  onward: "Next challenge",
  finale: {
    button: "See the finale",
    title: (count: number) => `All ${count} stars!`,
    moral: "You have won every challenge. No one rule is best: it depends on the road, and on what you ask of it.",
    onward: "Try a road of your own",
  },
};
