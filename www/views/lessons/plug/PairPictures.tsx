// What the plug lesson shows: the trial as it runs, and a still of the moment that decides it.
import type { JSX } from "preact";
import { useCallback, useLayoutEffect, useMemo } from "preact/hooks";
import type { CloseUpNotes } from "../../../engine/pkg/twolane";
import { Player } from "../../../play/player";
import type { Road } from "../../../play/road";
import { CloseUp } from "../../../road/CloseUp";
import type { Lettering } from "../../../road/lettering";
import { UnseenOutputs } from "../../../road/Readouts";
import { RoadActions } from "../../../road/roadActions";
import { colours } from "../../../state/preferences";
import { t } from "../../../text";
import { markSqueeze, numberCells, termColour } from "./cellMarks";
import { CELLS_IN_VIEW, FARTHEST, type PairTrials } from "./pairTrials";
import { REAR_TRUCK, runToSqueeze, type Squeeze, termsOf } from "./squeeze";

const words = t.lessons.pair;
/** The still keeps its scale up to this distance, and shows some cells beyond the trucks. */
const STEADY_CELLS = 12;
const SPARE_CELLS = 4;

function Sum({ squeeze, distance }: { squeeze: Squeeze; distance: number }): JSX.Element {
  const term = (sign: string, cells: number, name: string, color?: string): JSX.Element => (
    <>
      {sign && <b> {sign} </b>}
      <span style={{ color }}>
        <b>{cells}</b> {name}
      </span>
    </>
  );
  return (
    <p class="sum">
      {termsOf(squeeze).map(({ term: name, cells }, index) =>
        term(index > 0 ? "+" : "", cells, words.terms[name], termColour(name, colours.value)),
      )}
      {term("=", distance, words.terms.distance)}
    </p>
  );
}

function verdict(squeeze: Squeeze | undefined): string {
  if (!squeeze) return words.notBetween;
  const { behind, needed } = squeeze;
  return behind < needed ? words.tooFew(needed, behind, needed - behind) : words.enough(needed, behind);
}

interface StillProps {
  player: Player;
  road: Road;
  /** Without one it shows only what a lane change needs, and gives nothing away. */
  distance: number | undefined;
}

function Still({ player, road, distance }: StillProps): JSX.Element {
  const actions = useMemo(() => new RoadActions(player, road), [road]);
  const apart = distance ?? FARTHEST;
  const squeeze = useMemo(() => {
    const found = runToSqueeze(road.engine, apart);
    const rear = road.engine.vehicle(REAR_TRUCK)?.cell ?? 0;
    const look = (rear + Math.floor(apart / 2)) % road.scenario.peek().length;
    const zoom = Math.round((100 * CELLS_IN_VIEW) / (Math.max(apart, STEADY_CELLS) + SPARE_CELLS));
    road.closeUp.fewest_cells = CELLS_IN_VIEW;
    road.view({ look, zoom, follow: null, plug: null, select: null });
    player.refresh(1);
    return found;
  }, [apart]);
  const annotate = useCallback(
    (lettering: Lettering, notes: CloseUpNotes) => markSqueeze(lettering, notes, road, squeeze, distance !== undefined),
    [squeeze, distance],
  );
  const title = distance === undefined ? words.ruleTitle : words.stillTitle;
  return (
    <section class="card still" aria-label={title}>
      <div class="card-bar">
        <h3>{title}</h3>
      </div>
      <div class="pictures">
        <CloseUp actions={actions} annotate={annotate} isOnlyPicture />
      </div>
      <div class="reckoning">
        {squeeze && distance !== undefined && <Sum squeeze={squeeze} distance={distance} />}
        <p>{distance === undefined ? words.rule(squeeze?.needed ?? 0) : verdict(squeeze)}</p>
      </div>
    </section>
  );
}

interface Props {
  player: Player;
  trials: PairTrials;
  hasStarted: boolean;
}

export function PairPictures({ player, trials, hasStarted }: Props): JSX.Element {
  const { road } = trials;
  const actions = useMemo(() => new RoadActions(player, road), [road]);
  const stillPlayer = useMemo(() => {
    const still = new Player();
    still.playing.value = false;
    still.restart([road.scenario.peek()]);
    return still;
  }, []);
  useLayoutEffect(() => {
    const hide = stillPlayer.show();
    return () => {
      hide();
      stillPlayer.restart([]);
    };
  }, []);
  const [stillRoad] = stillPlayer.roads.peek();
  const [label] = t.lessons.each.plug.roads;
  return (
    <div class="lesson-roads count-1 pair">
      <section class="card" aria-label={label}>
        <div class="card-bar">
          <h3>{label}</h3>
          <UnseenOutputs road={road} />
        </div>
        <div class="pictures">
          <CloseUp actions={actions} permissions={hasStarted ? trials.permissions : undefined} annotate={numberCells} />
        </div>
      </section>
      {stillRoad && (
        <Still player={stillPlayer} road={stillRoad} distance={hasStarted ? trials.distance.value : undefined} />
      )}
    </div>
  );
}
