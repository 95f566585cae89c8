// The pointer on the close-up: a tap selects, a drag moves a vehicle, a thing or the view, two fingers or the wheel zoom.
import { problemOf } from "../engine/links";
import { isOnRamp, nearestCell } from "../engine/course";
import type { Grip, Place, Point } from "../engine/pkg/twolane";
import type { Grasp } from "../engine/things";
import type { RoadActions } from "./roadActions";

/** A press that strays further is a drag. */
const TAP_PIXELS = 5;
const WHEEL_PIXELS_PER_DOUBLING = 400;

export interface Permissions {
  selects: boolean;
  /** Whether this vehicle may be dragged. */
  drags(id: number): boolean;
  onDropped?(): void;
}

interface Press extends Point {
  grip: Grip | null;
  grasp: Grasp | undefined;
  isDrag: boolean;
  isAlongRoad?: boolean;
}

export class Gestures {
  private readonly fingers = new Map<number, number>();
  private press: Press | undefined;

  constructor(
    private readonly actions: RoadActions,
    public permissions: Permissions,
  ) {}

  /** A vehicle keeps its `offset` from the pointer that holds it. */
  private placeOf({ offsetX, offsetY }: MouseEvent, offset = 0): Place {
    return this.actions.road.closeUp.place_at(offsetX + offset, offsetY);
  }

  private hold(held: boolean): void {
    this.actions.player.hold(held);
    this.actions.player.refresh();
  }

  /** The browser would take a finger's move across the lanes as a scroll. Off a vehicle, it still may. */
  touchStart = (event: TouchEvent): void => {
    const id = this.press?.grip?.id;
    const isHolding = this.press?.grasp !== undefined || (id !== undefined && this.permissions.drags(id));
    if (isHolding && event.cancelable) event.preventDefault();
  };

  down = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    if (event.isTrusted && event.target instanceof Element) event.target.setPointerCapture(event.pointerId);
    this.fingers.set(event.pointerId, event.clientX);
    const isPinch = this.fingers.size > 1;
    const { things, road } = this.actions;
    const spot = road.closeUp.spot_at(event.offsetX, event.offsetY);
    const { grip } = this.placeOf(event);
    const thing = this.permissions.selects && !isPinch ? things.draggableAt(spot) : undefined;
    // A ramp is a lane, whose drivers must stay within reach while it is selected.
    const grasp = grip && thing?.thing.kind === "ramp" && thing.part === "whole" ? undefined : thing;
    if (grasp) things.select(grasp.index);
    this.press = { x: event.clientX, y: event.clientY, grip: isPinch || grasp ? null : grip, grasp, isDrag: isPinch };
    this.hold(this.press.grip !== null);
  };

  move = (event: PointerEvent): void => {
    const press = this.press;
    const last = this.fingers.get(event.pointerId);
    if (!press)
      this.actions.point(() =>
        this.actions.road.closeUp.point_at(this.actions.road.engine, event.offsetX, event.offsetY),
      );
    if (!press || last === undefined) return;
    press.isDrag ||= Math.hypot(event.clientX - press.x, event.clientY - press.y) > TAP_PIXELS;
    if (!press.isDrag) return;
    // A drag across the lanes that has missed its truck must not let go of the camera.
    press.isAlongRoad ||= Math.abs(event.clientX - press.x) > Math.abs(event.clientY - press.y);
    this.actions.stopPointing();
    const other = [...this.fingers].find(([id]) => id !== event.pointerId)?.[1];
    this.fingers.set(event.pointerId, event.clientX);
    if (other !== undefined) this.actions.zoom((Math.abs(event.clientX - other) + 20) / (Math.abs(last - other) + 20));
    else if (press.grasp)
      this.actions.things.drag(press.grasp, this.actions.road.closeUp.spot_at(event.offsetX, event.offsetY));
    else if (press.grip && this.permissions.drags(press.grip.id))
      this.drag(press.grip.id, this.placeOf(event, press.grip.offset));
    else if (press.isAlongRoad) this.actions.pan(last - event.clientX);
  };

  /** Over a taken cell the vehicle takes a free one next to it, or else waits for the pointer to move on. */
  private drag(id: number, place: Place): void {
    const { engine, scenario } = this.actions.road;
    const now = engine.vehicle(id);
    // Only a vehicle that is on a ramp can be moved along it.
    const staysOnRamp = now !== undefined && isOnRamp(now, scenario.peek()) && place.is_beside_right_lane;
    const lane = staysOnRamp ? now.lane : place.lane;
    const offsets = now?.lane === lane ? [0] : [0, 1, -1, 2];
    for (const target of offsets.map((offset) => nearestCell(place.cell + offset, scenario.peek()))) {
      if (now?.lane === lane && now.cell === target) return;
      try {
        engine.edit({ type: "move", id, lane, cell: target });
        break;
      } catch (error) {
        if (!problemOf(error)) throw error;
      }
    }
    this.actions.player.refresh(1);
  }

  up = (event: PointerEvent): void => {
    const press = this.press;
    if (!this.fingers.delete(event.pointerId) || !press || this.fingers.size > 0) return;
    this.press = undefined;
    // The drop is dealt with while time is still held, so that nobody measures the road in between.
    if (press.isDrag && press.grip) this.permissions.onDropped?.();
    this.hold(false);
    if (press.isDrag || press.grasp || !this.permissions.selects || event.type !== "pointerup") return;
    const { things, road } = this.actions;
    const tapped = press.grip ? undefined : things.graspAt(road.closeUp.spot_at(event.offsetX, event.offsetY));
    if (tapped) things.select(tapped.index);
    else this.actions.select(press.grip?.id);
  };

  doubleClick = (event: MouseEvent): void => {
    const { lane, cell, is_on_road, grip } = this.placeOf(event);
    if (this.permissions.selects && is_on_road && !grip)
      this.actions.edit({ type: "add", lane, cell, kind: event.shiftKey ? "truck" : "car" });
  };

  /** A plain turn of the wheel is left to a page that can scroll. */
  wheel = (event: WheelEvent): void => {
    const pageScrolls = document.documentElement.scrollHeight > innerHeight || window.parent !== window;
    if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) this.actions.pan(event.deltaX);
    else if (event.ctrlKey || (this.permissions.selects && !pageScrolls))
      this.actions.zoom(2 ** (-event.deltaY / WHEEL_PIXELS_PER_DOUBLING));
    else return;
    event.preventDefault();
  };
}
