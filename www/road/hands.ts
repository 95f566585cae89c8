// What a person can do to a road. Pointer, keyboard and buttons all come here.
import type { Follow, HandEdit, Vehicle } from "../engine/types";
import type { Player } from "../play/player";
import type { Road } from "../play/road";
import { attempt } from "../state/messages";

export class Hands {
  constructor(
    readonly player: Player,
    readonly road: Road,
  ) {}

  /** Pauses, since a driver's reasons change with every step. */
  select(id: number | undefined): void {
    this.road.stage.select(id);
    if (id === undefined) {
      this.player.refresh();
    } else {
      this.road.follow({ vehicle: id });
      this.player.setPlaying(false);
    }
  }

  selectNeighbour(places: number): void {
    this.select(this.road.stage.neighbour(places));
  }

  edit(edit: HandEdit): void {
    attempt(() => this.road.edit(edit));
    this.player.refresh(1);
  }

  editSelected(editFor: (vehicle: Vehicle) => HandEdit): void {
    if (this.road.selected) this.edit(editFor(this.road.selected));
  }

  brake = (): void => this.editSelected(({ id }) => ({ brake: id }));
  convert = (): void => this.editSelected(({ id }) => ({ convert: id }));
  remove = (): void => this.editSelected(({ id }) => ({ remove: id }));

  /** Moves the selected vehicle along its lane, or to the lane given. */
  nudge(cells: number, toLane?: number): void {
    const length = this.road.ringLength;
    this.editSelected(({ id, lane, cell }) => ({
      move: { id, lane: toLane ?? lane, cell: (cell + cells + length) % length },
    }));
  }

  addInView(truck: boolean): void {
    const [lane, cell] = (JSON.parse(this.road.stage.free_place()) as [number, number] | null) ?? [0, 0];
    this.edit({ add: { lane, cell, truck } });
  }

  follow(target: Follow): void {
    this.road.follow(target);
    this.player.refresh();
  }

  zoom(factor: number): void {
    this.road.stage.zoom(factor);
    this.player.wake();
  }

  pan(pixels: number): void {
    this.road.stage.pan(pixels);
    this.player.refresh();
  }
}
