// All rule sets at the present setting: which copes best, at what price, and where each one suffers.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Popover } from "../../controls/Popover";
import { AllSettings, Sliders } from "../../controls/SettingsBar";
import { ruleSets } from "../../engine/catalogue";
import type { Rules } from "../../engine/pkg/twolane";
import { csvFile } from "../../export/files";
import { useOffer } from "../../export/offers";
import { link } from "../../state/link";
import { useStudy } from "../../sweep/useStudy";
import { t } from "../../text";
import { Boldness } from "./Boldness";
import { entrantsOf } from "./findings";
import { LossMap } from "./LossMap";
import { RankTable } from "./RankTable";
import { rankVerdict } from "./rankVerdict";
import { HarderRoad } from "./Write";

const words = t.ranking;

export function Rank(): JSX.Element {
  const { scenario } = link.value;
  const hasOwn = scenario.rules === "custom" || (scenario.to_left ?? scenario.to_right) !== null;
  const ranking = ruleSets.map(({ name }) => name).filter((name) => hasOwn || name !== "custom");
  const findings = useStudy(
    { topic: { ranking }, roads: [{ ...scenario, rules: "symmetric" }] },
    { allCores: true, goesFirst: true },
  );
  useOffer({ title: words.file, files: { csv: () => csvFile([findings.csv()]) } });
  const entrants = entrantsOf(findings);
  const [wanted, setWanted] = useState<Rules>(scenario.rules);
  const isDefined = !findings.isStale && entrants.some(({ rules }) => rules === wanted);
  const chosen = isDefined || wanted !== "lane-sequential" ? wanted : "symmetric";
  return (
    <>
      <div class="story">
        <p class="sentence" aria-live="polite">
          {rankVerdict(findings)}
        </p>
      </div>
      <RankTable findings={findings} entrants={entrants} chosen={chosen} onChoose={setWanted}>
        <HarderRoad entrants={entrants} />
      </RankTable>
      <Boldness road={scenario} entrants={entrants} chosen={chosen} isWaiting={findings.isStale} />
      <LossMap road={{ ...scenario, rules: chosen }} isWaiting={findings.isStale} />
      <section class="controls" aria-label={t.settings.title}>
        <Sliders />
        <Popover label={t.settings.more} upwards wide>
          <AllSettings under={[]} />
        </Popover>
      </section>
    </>
  );
}
