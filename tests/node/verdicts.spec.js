// What Compare and Rules say of open roads and groups, from real studies of short roads.
import { expect, test } from "@playwright/test";
import "./pageEngine.js";

const { read_link, Run, Study } = await import("../../www/engine/pkg/twolane.js");
const { refusalIn } = await import("../../www/engine/links.ts");
const { verdictText } = await import("../../www/views/compare/verdict.ts");
const { entrantsOf } = await import("../../www/views/rules/findings.ts");
const { mixtureOf } = await import("../../www/views/rules/mixtures.ts");
const { payoffText } = await import("../../www/views/rules/payoffText.ts");
const { rankVerdict } = await import("../../www/views/rules/rankVerdict.ts");
const { writeVerdict } = await import("../../www/views/rules/writeVerdict.ts");
const { lossOf } = await import("../../www/views/rules/yardstick.ts");

function findingsOf(topic, roads, rounds = Infinity) {
  const study = new Study({ topic, roads });
  for (let round = 0, jobs; round < rounds && (jobs = study.next_round()).length > 0; round++)
    jobs.forEach((job, position) => study.record(position, new Run(job).advance(2 ** 31)));
  return { ...study.results(), isDone: true, isStale: false };
}

const plain = (text) => text.replaceAll("\u00a0", " ");
const compared = (text) => plain(verdictText(findingsOf("table", read_link(`view=compare&${text}`).roads)));
const ALIKE = "compare=symmetric,symmetric&length=60&p=0.1";

test("open roads are told apart by the trip, and a meter is not praised without its line", () => {
  expect(compared(`${ALIKE}&inflow=0.5&ramp=0.2:30-40&road2.meter=20`)).toMatch(
    /takes \d+ s on B \(pass on either side, ramp meter 20 s\), and \d+ s on A .* At a ramp of B, the line grows/,
  );
});

test("no time is given for a road whose line grows", () => {
  expect(compared(`${ALIKE}&inflow=0.2&road2.inflow=0.9`)).toMatch(
    /^On B \(pass on either side, open, 3,240 vehicles\/h\) more arrive .* On A \(.*720 vehicles\/h\) a car's trip takes 12 s/,
  );
  expect(compared("length=30&inflow=0.9")).toMatch(
    /^More arrive than any .* B \(look ahead\) lets out [\d,]+ vehicles/,
  );
});

test("a loop and an open road are compared by their flow, under names that tell them apart", () => {
  const weavers = "road2.group=0.2&road2.group_to_left=gap < hope and gap_other > gap";
  expect(compared(`${ALIKE}&inflow=0.1&road2.inflow=&road2.density=0.1&${weavers}`)).toMatch(
    /B \(pass on either side, density [\d.]+ vehicles\/km, loop, 20 % weavers\) carries .* than A \(pass on either side, open, 360/,
  );
});

test("a rule under which the lines grow is neither timed nor ranked first", () => {
  const { roads } = read_link("view=rules&inflow=0.6&p=0.25&length=30&motion=anticipating&to_left=false");
  const findings = findingsOf({ ranking: ["custom", "symmetric"] }, roads);
  expect(plain(writeVerdict(entrantsOf(findings), roads[0]))).toMatch(/^Your rule lets everybody in, for a trip of/);
  expect(rankVerdict(findings, roads[0])).toMatch(/^"My rule" copes best: .* Under "Pass on either side" the lines/);
});

test("on a road too full for any lane change to help, the student is sent to an emptier one", () => {
  const told = (text) => {
    const { roads } = read_link(`view=rules&length=100&p=0.15&trucks=0.1&${text}`);
    return writeVerdict(entrantsOf(findingsOf({ ranking: ["custom", "symmetric"] }, roads, 1)), roads[0]);
  };
  expect(told("density=0.45")).toMatch(/Try a lower density\.$/);
  expect(told("density=0.1")).toMatch(/Can you do better\?$/);
  expect(told("density=0.2&closure=1:40-50")).toMatch(/Can you do better\?$/);
});

test("a gain from trucks is told only if it is more than noise", () => {
  const losses = [-0.001, -0.01, 0.001].map((y) => lossOf({ values: { speed_loss: { y, error: 0.001 } } }));
  expect(losses).toEqual([0, -0.01, 0.001]);
});

const mixture = (text) => mixtureOf(read_link(`view=rules&task=some&${text}`));

test("the some follow the link's own rule or group, and else weave", () => {
  const own = mixture("to_left=gap < 2&to_right=true&motion=anticipating&group=0.3&group_p=0").road;
  expect(own).toMatchObject({ rules: "symmetric", group_to_left: "gap < 2", group_to_right: "true" });
  expect(own).toMatchObject({ group_motion: "anticipating", group_p: null });
  expect(mixture("rules=asymmetric&group=0.3&group_p=0").road).toMatchObject({ rules: "asymmetric", group_p: 0 });
  expect(mixture("some=group").some).toBe("weavers");
});

test("drivers who cannot share the road are refused, and not measured as others", () => {
  expect(mixture("to_left=true&motion=sequential").problem.type).toBe("motions_do_not_mix");
  expect(mixture("to_left=true&motion=sequential&rest=sequential").problem).toBeUndefined();
  expect(mixture("lanes=3&rest=lane-sequential").problem.type).toBe("two_lanes_only");
});

test("the sentence says that weaving pays only while it is rare, and whom it costs", () => {
  const findings = findingsOf("uptake", [mixture("length=150&p=0.25&density=0.2&trucks=0.1").road], 3);
  expect(plain(payoffText(findings))).toMatch(
    /pays only while it is rare: if 9\.3 % do, they are [\d.]+ % faster; if all do, they are [\d.]+ % slower; .* others are up to \d+ % slower\.$/,
  );
  const noisy = { ...findings, payoff: { ...findings.payoff, kind: "too_noisy" } };
  expect(payoffText(noisy)).toMatch(/^On this road the runs differ too much by luck [^%]*$/);
  expect(payoffText({ ...noisy, isDone: false })).toMatch(/^Trying/);
});

test("a figure of a loop refuses arrivals, in place of sweeping a density that means nothing", () => {
  expect(refusalIn(() => read_link("view=figures&figure=trucks&figure.inflow=0.3"))?.type).toBe("figure_of_a_ring");
});
