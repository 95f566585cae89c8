import type { JSX } from "preact";
import { Diagram } from "../../charts/Diagram";
import { SettingsBar } from "../../controls/SettingsBar";
import { Transport } from "../../controls/Transport";
import { fewestRoads, mostRoads, ruleSets } from "../../engine/catalogue";
import type { Link } from "../../engine/links";
import { players, useLinkedPlayer } from "../../play/useLinkedPlayer";
import { link } from "../../state/link";
import { boldness, isNarrow } from "../../state/preferences";
import { ComparedRoad } from "./ComparedRoad";
import { entriesOf, setEntries } from "./roadList";
import { Table } from "./Table";

const player = players.compare;
/** Roads need about a hundred steps to drift apart, and that should take seconds. */
player.speed.value = 20;

/** The sliders act on all roads alike. A change to one road restarts all, so that the race stays fair. */
function keepsRoadsAlike(before: Link, now: Link): boolean {
  return JSON.stringify(entriesOf(before)) === JSON.stringify(entriesOf(now));
}

function addRoad(): void {
  const entries = entriesOf(link.peek());
  const unused = ruleSets.find(({ name }) => entries.every(({ rules }) => rules !== name));
  setEntries([...entries, { rules: unused?.name ?? "", overrides: {} }]);
}

export function Compare(): JSX.Element {
  const roads = useLinkedPlayer("compare", keepsRoadsAlike);
  const hasRoomForCloseUps = roads.length === fewestRoads && !isNarrow.value && boldness.value === 1;
  return (
    <main class="compare">
      <div class="roads">
        {roads.map((road, index) => (
          <ComparedRoad key={index} player={player} road={road} index={index} hasCloseUp={hasRoomForCloseUps} />
        ))}
      </div>
      <div class="controls">
        <section class="dashboard" aria-label="Time and roads">
          <Transport player={player} />
          <button disabled={roads.length >= mostRoads} onClick={addRoad}>
            Add a road
          </button>
        </section>
        <SettingsBar withRules={false} />
      </div>
      <div class="findings">
        <section class="card" aria-label="Fundamental diagram">
          <Diagram roads={roads} />
        </section>
        <Table />
      </div>
    </main>
  );
}
