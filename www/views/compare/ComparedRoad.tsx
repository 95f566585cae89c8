import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { SWATCH } from "../../charts/frame";
import { DARK, LIGHT, seriesLook } from "../../charts/look";
import { Swatch } from "../../charts/Plot";
import { Icon, IconButton } from "../../controls/Icon";
import { Popover } from "../../controls/Popover";
import { Field, furtherKeys, RuleSelect, SLIDER_KEYS } from "../../controls/settings";
import { fewestRoads, keys, named, ruleSets } from "../../engine/catalogue";
import { roadLetter } from "../../export/roads";
import type { Player } from "../../play/player";
import type { Road } from "../../play/road";
import { CloseUp } from "../../road/CloseUp";
import { Hands } from "../../road/hands";
import { Readouts } from "../../road/Readouts";
import { Ring } from "../../road/Ring";
import { link } from "../../state/link";
import { isDark } from "../../state/preferences";
import { entriesOf, setEntries, setEntry } from "./roadList";

export function RoadBadge({ index }: { index: number }): JSX.Element {
  return (
    <span class="badge">
      {roadLetter(index)}
      <svg width={SWATCH} height={12} viewBox={`0 -6 ${SWATCH} 12`} aria-hidden="true">
        <Swatch look={seriesLook(index, isDark.value ? DARK : LIGHT)} em={1} withMarker />
      </svg>
    </span>
  );
}

interface Props {
  player: Player;
  road: Road;
  index: number;
  hasCloseUp: boolean;
}

export function ComparedRoad({ player, road, index, hasCloseUp }: Props): JSX.Element | null {
  const hands = useMemo(() => new Hands(player, road), [road]);
  const entries = entriesOf(link.value);
  const [entry, values, letter] = [entries[index], link.value.roads[index]?.values, roadLetter(index)];
  if (!entry || !values) return null;
  const { rules, overrides } = entry;
  const override = (name: string, text: string): boolean =>
    setEntry(index, { overrides: { ...overrides, [name]: text } });
  const release = (name: string): boolean =>
    setEntry(index, { overrides: Object.fromEntries(Object.entries(overrides).filter(([key]) => key !== name)) });

  return (
    <section class="card compared-road" aria-label={`Road ${letter}`}>
      <div class="card-bar">
        <h2>
          <RoadBadge index={index} />
        </h2>
        <RuleSelect
          label={`Rule set of road ${letter}`}
          value={rules}
          onChange={(rules) => setEntry(index, { rules })}
        />
        {Object.entries(overrides).map(([name, value]) => (
          <button class="chip" title="Follow the shared setting again" onClick={() => release(name)}>
            {named(keys, name).label} {value || "as p"} <Icon name="close" />
            <span class="unseen">(remove)</span>
          </button>
        ))}
        <p class="drivers">{named(ruleSets, rules).drivers}</p>
        <Popover label="Vary" wide upwards={index > 1}>
          <div class="fields">
            {[...SLIDER_KEYS, ...furtherKeys([rules])].map((name) => (
              <Field key={name} name={name} value={values[name]} onChange={(text) => override(name, text)} />
            ))}
          </div>
          <p class="hint">What you change here holds for road {letter} alone.</p>
        </Popover>
        {entries.length > fewestRoads && (
          <IconButton
            icon="close"
            label={`Remove road ${letter}`}
            onClick={() => setEntries(entries.filter((other) => other !== entry))}
          />
        )}
      </div>
      <div class="pictures">
        {hasCloseUp && <CloseUp hands={hands} />}
        <Ring player={player} road={road} hasCloseUp={hasCloseUp} />
      </div>
      <Readouts road={road} names={["flow", "carSpeed", "held", "plugs", "vehicles", "step"]} />
    </section>
  );
}
