import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Choice } from "../../controls/Choice";
import type { Hands } from "../../road/hands";
import { Ring } from "../../road/Ring";
import { link } from "../../state/link";

const LANES = { both: "Both lanes", left: "Left lane", right: "Right lane" };
const FRAMES = { road: "Seen from the roadside", truck: "Seen from a truck" };

export function RingCard({ hands: { player, road } }: { hands: Hands }): JSX.Element {
  const [lanes, setLanes] = useState<keyof typeof LANES>("both");
  const [frame, setFrame] = useState<keyof typeof FRAMES>("road");
  const hasTwoLanes = link.value.settings.values.lanes === "2";
  const lane = hasTwoLanes ? { both: undefined, right: 0, left: 1 }[lanes] : undefined;
  return (
    <section class="card ring-card" aria-labelledby="ring-title">
      <div class="card-bar">
        <h2 id="ring-title">The whole ring, and its past</h2>
        {hasTwoLanes && <Choice label="Shown in the diagram" options={LANES} value={lanes} onChange={setLanes} />}
        <Choice label="Point of view" options={FRAMES} value={frame} onChange={setFrame} />
      </div>
      <Ring player={player} road={road} lane={lane} inTruckFrame={frame === "truck"} hasCloseUp />
    </section>
  );
}
