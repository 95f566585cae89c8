// All rule sets at the present setting: which copes best, at what price, and where each one suffers.
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { ruleSets } from "../../engine/catalogue";
import { refusalOf } from "../../engine/links";
import type { Problem, Rules } from "../../engine/pkg/twolane";
import { csvFile } from "../../export/files";
import { useOffer } from "../../export/offers";
import { link } from "../../state/link";
import { useStudy } from "../../sweep/useStudy";
import { t } from "../../text";
import { Boldness } from "./Boldness";
import { entrantsOf, hasOwnRule } from "./findings";
import { LossMap } from "./LossMap";
import { RankTable } from "./RankTable";
import { rankVerdict } from "./rankVerdict";
import { RoadSettings } from "./RoadSettings";
import { HarderRoad } from "./Score";

const words = t.ranking;

export function Rank(): JSX.Element {
  const { scenario } = link.value;
  const ranking = ruleSets.map(({ name }) => name).filter((name) => hasOwnRule(scenario) || name !== "custom");
  const findings = useStudy({ topic: { ranking }, roads: [scenario] }, { allCores: true, goesFirst: true });
  useOffer({ title: words.file, files: { csv: () => csvFile([findings.csv()]) } });
  const entrants = entrantsOf(findings);
  const [wanted, setWanted] = useState<Rules>(scenario.rules);
  const refusalUnder = (rules: Rules): Problem | undefined => refusalOf({ ...scenario, rules });
  const chosen = refusalUnder(wanted) ? scenario.rules : wanted;
  const unmixable = useMemo(
    () => ranking.filter((rules) => refusalUnder(rules)?.type === "motions_do_not_mix"),
    [scenario],
  );
  return (
    <>
      <div class="story">
        <p class="sentence" aria-live="polite">
          {rankVerdict(findings, scenario)}
        </p>
      </div>
      <RankTable findings={findings} entrants={entrants} chosen={chosen} onChoose={setWanted}>
        {unmixable.length > 0 && (
          <p class="hint">{t.openRules.leftOut(unmixable.map((rules) => t.rules[rules].name))}</p>
        )}
        <HarderRoad entrants={entrants} />
      </RankTable>
      <Boldness road={scenario} entrants={entrants} chosen={chosen} isWaiting={findings.isStale} />
      <LossMap road={{ ...scenario, rules: chosen }} isWaiting={findings.isStale} />
      <RoadSettings />
    </>
  );
}
