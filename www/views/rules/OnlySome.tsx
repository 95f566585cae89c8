// What if only some drive like me? Their speed and that of the rest, from a few to all.
import type { JSX } from "preact";
import { ChartBox, type Pick } from "../../charts/ChartBox";
import { chartFiles } from "../../charts/chartFiles";
import { Progress } from "../../charts/Progress";
import { Choice } from "../../controls/Choice";
import { PageLink } from "../../controls/PageLink";
import { ruleSets } from "../../engine/catalogue";
import type { Rules, Scenario } from "../../engine/pkg/twolane";
import { useOffer } from "../../export/offers";
import { change, explore, link } from "../../state/link";
import { type Findings, useStudy } from "../../sweep/useStudy";
import { t } from "../../text";
import { groupAssumptions } from "../../words/groups";
import { problemText } from "../../words/problems";
import { capitalised } from "../../words/rules";
import { distance } from "../../words/units";
import { isRules, type Mixture, mixtureOf, PRESETS, type Way } from "./mixtures";
import { payoffText } from "./payoffText";
import { RoadSettings, roadText } from "./RoadSettings";

const words = t.uptake;

function wayName(way: Way): string {
  if (way === "group") return words.roadsGroup;
  return isRules(way) ? t.rules[way].name : capitalised(t.group.kinds[PRESETS[way]]);
}

function namesOf<Name extends Way>(ways: Name[]): Record<Name, string> {
  return Object.fromEntries(ways.map((way) => [way, wayName(way)])) as Record<Name, string>;
}

function RuleLine({ rules, road }: { rules: Rules; road: Scenario }): JSX.Element {
  if (rules !== "custom") return <p class="hint">{t.rules[rules].drivers}</p>;
  return (
    <p class="hint">
      <code translate={false}>{[road.to_left, road.to_right].filter(Boolean).join(" / ")}</code>{" "}
      <PageLink changes={{ task: null }}>{t.workshop.edit}</PageLink>
    </p>
  );
}

function Drivers({ some, rest, road }: Mixture): JSX.Element {
  const { scenario } = link.value;
  const builtIn = ruleSets.map(({ name }) => name).filter((name) => name !== "custom");
  const group: Way[] = scenario.group > 0 ? ["group"] : [];
  const ways: Way[] = ["custom", ...group, ...(Object.keys(PRESETS) as Way[]), ...builtIn];
  return (
    <section class="card drivers-card" aria-label={words.drivers}>
      <Choice
        label={words.some}
        showsLabel
        options={namesOf(ways)}
        value={some}
        onChange={(some) => change({ some })}
      />
      {isRules(some) ? <RuleLine rules={some} road={road} /> : <p class="hint">{groupAssumptions(road)}</p>}
      <Choice
        label={words.rest}
        showsLabel
        options={namesOf<Rules>([...builtIn, "custom"])}
        value={rest}
        onChange={(rest) => change({ rest })}
      />
      <RuleLine rules={rest} road={road} />
      <p class="hint notes">
        {words.notes} {scenario.group > 0 && some !== "group" && words.replacesGroup}
      </p>
    </section>
  );
}

function openInExplore({ curve, sample }: Pick): void {
  explore(curve.points[curve.samples.indexOf(sample)]?.scenario ?? curve.scenario);
}

function Speeds({ some, findings }: { some: Way; findings: Findings }): JSX.Element {
  const [chart] = findings.charts;
  const subject = chart && { chart, markerEvery: 1, namesOnCurves: true };
  useOffer(subject && chartFiles(words.file(wayName(some)), subject, () => findings.csv()));
  const length = chart?.curves[0]?.scenario.length ?? Infinity;
  const isShortened = !findings.isStale && length < link.value.scenario.length;
  return (
    <section class="card uptake-card" aria-label={words.title}>
      <div class="card-head">
        <h2>{words.title}</h2>
        <Progress findings={findings} />
        <p>
          {words.caption} {isShortened && t.diagram.shortened(distance(length))}
        </p>
        <p class="ranked-road">{roadText(link.value.scenario, { tellsGroup: false })}</p>
      </div>
      {subject ? (
        <ChartBox subject={subject} isStale={findings.isStale} action={{ hint: t.figures.opens, run: openInExplore }} />
      ) : (
        <p class="chart empty">{t.figures.computing}</p>
      )}
    </section>
  );
}

function refusalText({ some, rest, problem }: Mixture): string | undefined {
  if (problem?.type === "motions_do_not_mix") return words.doNotMix(wayName(some), wayName(rest));
  return problem && problemText(problem);
}

export function OnlySome(): JSX.Element {
  const mixture = mixtureOf(link.value);
  const refusal = refusalText(mixture);
  const findings = useStudy(
    { topic: "uptake", roads: [mixture.road] },
    { allCores: true, isCancelled: refusal !== undefined },
  );
  return (
    <>
      <div class="story">
        <p class="sentence" aria-live="polite">
          {refusal ?? payoffText(findings)}
        </p>
      </div>
      <Drivers {...mixture} />
      {refusal ? (
        <div class="card uptake-card">
          <p class="chart empty">{words.nothingToShow}</p>
        </div>
      ) : (
        <Speeds some={mixture.some} findings={findings} />
      )}
      <RoadSettings />
    </>
  );
}
