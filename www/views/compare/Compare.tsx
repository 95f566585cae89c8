import type { JSX } from "preact";
import { Diagram, DiagramOptions } from "../../charts/Diagram";
import { Popover } from "../../controls/Popover";
import { AllSettings, Sliders } from "../../controls/SettingsBar";
import { Tabs } from "../../controls/Tabs";
import { StepButton, Transport } from "../../controls/Transport";
import { mostRoads, ruleSets } from "../../engine/catalogue";
import { isOpen } from "../../engine/ends";
import { refusalOf } from "../../engine/links";
import { players, useLinkedPlayer } from "../../play/useLinkedPlayer";
import { useRoadOffers } from "../../road/roadFiles";
import { type Link, link } from "../../state/link";
import { useStudy } from "../../sweep/useStudy";
import { t } from "../../text";
import { ComparedRoad } from "./ComparedRoad";
import { OpenRace } from "./OpenRace";
import { Race } from "./Race";
import { entriesOf, setEntries } from "./roadList";
import { Table } from "./Table";
import { verdictText } from "./verdict";
import { WholeRoads } from "./WholeRoads";

const player = players.compare;
/** Roads need about a hundred steps to drift apart, and that should take seconds. */
player.speed.value = 10;

/** The sliders act on all roads alike. A change to one road restarts all, so that the race stays fair. */
function keepsRoadsAlike(before: Link, now: Link): boolean {
  return JSON.stringify(entriesOf(before)) === JSON.stringify(entriesOf(now));
}

function addRoad(): void {
  const entries = entriesOf(link.peek());
  const { scenario } = link.peek();
  const possible = ruleSets.map(({ name }) => name).filter((rules) => !refusalOf(scenario, { rules }));
  const unused = possible.find((name) => entries.every(({ rules }) => rules !== name));
  setEntries([...entries, { rules: unused ?? scenario.rules, overrides: {} }]);
}

function Controls({ count }: { count: number }): JSX.Element {
  const pictures = (
    <div class="fields">
      <DiagramOptions />
    </div>
  );
  return (
    <section class="controls" aria-label={t.settings.title}>
      <Transport player={player} />
      {!player.playing.value && <StepButton player={player} />}
      <Sliders />
      <button disabled={count >= mostRoads} onClick={addRoad}>
        {t.compare.add}
      </button>
      <Popover label={t.settings.more} upwards wide>
        <Tabs parts={{ road: <AllSettings />, pictures }} />
      </Popover>
    </section>
  );
}

export function Compare(): JSX.Element {
  const roads = useLinkedPlayer("compare", keepsRoadsAlike);
  useRoadOffers(player);
  const findings = useStudy({ topic: "table", roads: link.value.roads }, { allCores: true, goesFirst: true });
  const ThisRace = link.value.roads.some(isOpen) ? OpenRace : Race;
  return (
    <main class={`compare count-${roads.length}`}>
      <div class="story">
        <p class="sentence" aria-live="polite">
          {verdictText(findings)}
        </p>
      </div>
      <div class="roads">
        <section class="card glance" aria-label={t.race.region}>
          <ThisRace player={player} roads={roads} findings={findings} />
          <WholeRoads player={player} roads={roads} />
        </section>
        {roads.map((road, index) => (
          <ComparedRoad key={index} player={player} road={road} index={index} />
        ))}
      </div>
      <Controls count={roads.length} />
      <div class="findings">
        <section class="card" aria-label={t.more.charts.diagram}>
          <Diagram roads={roads} />
        </section>
        <Table findings={findings} />
      </div>
    </main>
  );
}
