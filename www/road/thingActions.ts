// What a person can do to the things on a road. They live in the link, so every change goes through it.
import type { Point, Spot, Thing, ThingKind } from "../engine/pkg/twolane";
import { clearOfSlipRoads, draggedTo, type Grasp, graspAt, newThing, startOf } from "../engine/things";
import type { Player } from "../play/player";
import type { Road } from "../play/road";
import { changeThings, link } from "../state/link";

export class ThingActions {
  constructor(
    private readonly player: Player,
    private readonly road: Road,
  ) {}

  private get all(): Thing[] {
    return link.peek().scenario.things;
  }

  /** The camera stops, since nothing can be put on a road that slides by. */
  setChanging(isOn: boolean): void {
    this.road.isBeingChanged.value = isOn;
    if (isOn) this.road.closeUp.look_at(this.road.closeUp.centre());
    else if (this.all.length === 0) this.road.closeUp.follow({ target: "biggest_plug" }, false);
    this.select(undefined);
  }

  select(index: number | undefined, looksThere = false): void {
    const { closeUp, engine, selectedThing } = this.road;
    const thing = this.all[index ?? -1];
    if (thing) {
      closeUp.select(engine, undefined);
      closeUp.look_at(looksThere ? startOf(thing) : closeUp.centre());
    }
    selectedThing.value = index;
    this.player.refresh();
  }

  /** On whichever picture lies at this point of the window. */
  spotAt({ x, y }: Point): Spot | undefined {
    for (const { canvas, spotAt } of this.road.pictures) {
      const { left, right, top, bottom } = canvas.getBoundingClientRect();
      if (spotAt && x >= left && x < right && y >= top && y < bottom) return spotAt({ x: x - left, y: y - top });
    }
    return undefined;
  }

  /** Without a spot it goes on the left lane, in the middle of the close-up. */
  add(kind: ThingKind, spot?: Spot): void {
    const { scenario } = link.peek();
    const centre = this.road.closeUp.centre();
    const cell = spot?.cell ?? clearOfSlipRoads(kind, centre, scenario);
    const thing = newThing(kind, { lane: spot?.lane ?? scenario.lanes - 1, cell }, scenario);
    const isOutOfView = spot
      ? spot.cells_per_pixel !== this.road.closeUp.spot_at(0, 0).cells_per_pixel
      : cell !== centre;
    if (changeThings([...this.all, thing]))
      this.select(this.all.map((other) => other.kind).lastIndexOf(kind), isOutOfView);
  }

  replace(index: number, thing: Thing): boolean {
    const things = this.all.map((other, position) => (position === index ? thing : other));
    return JSON.stringify(thing) === JSON.stringify(this.all[index]) || changeThings(things, true);
  }

  removeSelected(): void {
    const index = this.road.selectedThing.peek();
    if (index !== undefined && changeThings(this.all.filter((_, position) => position !== index)))
      this.select(undefined);
  }

  graspAt(spot: Spot): Grasp | undefined {
    return graspAt(spot, link.peek().scenario);
  }

  /** Not just any thing there: a drag along a limit may be meant to look around. */
  draggableAt(spot: Spot): Grasp | undefined {
    const grasp = this.graspAt(spot);
    const { isBeingChanged, selectedThing } = this.road;
    return isBeingChanged.peek() || selectedThing.peek() === grasp?.index || !spot.is_on_road ? grasp : undefined;
  }

  drag(grasp: Grasp, spot: Spot): void {
    if (this.all[grasp.index]?.kind === grasp.thing.kind)
      this.replace(grasp.index, draggedTo(grasp, spot, link.peek().scenario));
  }
}
