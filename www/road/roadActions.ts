// What a person can do to a road. Pointer, keyboard and buttons all come here.
import { isOnRamp, nearestCell } from "../engine/course";
import type { DriverKind, Follow, HandEdit, Vehicle } from "../engine/pkg/twolane";
import type { Player } from "../play/player";
import type { Road } from "../play/road";
import { attempt } from "../state/messages";
import { ThingActions } from "./thingActions";

export class RoadActions {
  readonly things: ThingActions;

  constructor(
    readonly player: Player,
    readonly road: Road,
  ) {
    this.things = new ThingActions(player, road);
  }

  get selected(): Vehicle | undefined {
    return this.road.inspection.peek()?.vehicle;
  }

  /** Pauses, since a driver's reasons change with every step. */
  select(id: number | undefined): void {
    const { engine, closeUp } = this.road;
    closeUp.select(engine, id);
    this.road.selectedThing.value = undefined;
    engine.take_the_wheel(undefined);
    engine.profile_truck(id !== undefined && engine.vehicle(id)?.kind === "truck" ? id : undefined);
    if (id !== undefined) {
      closeUp.follow({ target: "vehicle", id }, false);
      this.player.setPlaying(false);
    } else {
      this.follow(closeUp.following().target === "vehicle" ? { target: "biggest_plug" } : closeUp.following());
    }
  }

  /** Selects a driver who wants to change lane and cannot, if there is one. */
  askADriver(): void {
    this.select(this.road.closeUp.stuck_driver(this.road.engine));
  }

  selectNeighbour(places: number): void {
    const { engine, closeUp } = this.road;
    this.select(closeUp.neighbour(engine, places) ?? closeUp.stuck_driver(engine));
  }

  edit(edit: HandEdit): void {
    attempt(() => {
      const added = this.road.engine.edit(edit);
      if (added !== undefined) this.road.closeUp.select(this.road.engine, added);
      if (edit.type === "remove") this.select(undefined);
    });
    this.player.refresh(1);
  }

  editSelected(type: "brake" | "break_down" | "release" | "convert" | "remove"): void {
    if (this.selected) this.edit({ type, id: this.selected.id });
  }

  /** Moves the selected vehicle along its lane, or across. */
  nudge(cells: number, lanes: number): void {
    const scenario = this.road.scenario.peek();
    const vehicle = this.selected && this.road.engine.vehicle(this.selected.id);
    if (!vehicle) return;
    const onRoad = Math.max(0, Math.min(scenario.lanes - 1, vehicle.lane + lanes));
    const lane = !isOnRamp(vehicle, scenario) ? onRoad : lanes > 0 ? 0 : vehicle.lane;
    this.edit({ type: "move", id: vehicle.id, lane, cell: nearestCell(vehicle.cell + cells, scenario) });
  }

  addInView(kind: DriverKind): void {
    const { lane = 0, cell = 0 } = this.road.closeUp.free_place(this.road.engine) ?? {};
    this.edit({ type: "add", lane, cell, kind });
  }

  follow(target: Follow, atOnce = false): void {
    this.road.closeUp.follow(target, atOnce);
    this.player.refresh();
  }

  lookAt(cell: number): void {
    this.road.closeUp.look_at(cell);
    this.player.refresh();
  }

  /** What `aim` points at lights up in every picture. It stays lit until the pointer moves, so that an eye can follow it. */
  point(aim: () => void): void {
    const before = this.road.closeUp.pointed();
    aim();
    if (this.road.closeUp.pointed() !== before) this.player.wake();
  }

  stopPointing(): void {
    this.point(() => this.road.closeUp.stop_pointing());
  }

  zoom(factor: number): void {
    this.road.closeUp.zoom(factor);
    this.player.wake();
  }

  pan(pixels: number): void {
    this.road.closeUp.pan(pixels);
    this.player.refresh();
  }
}
