// The pointer on the close-up: a tap selects, a drag moves a vehicle or the view, two fingers or the wheel zoom.
import { report } from "../state/messages";
import type { Hands } from "./hands";

/** A press that strays further is a drag. */
const TAP_PIXELS = 5;
const WHEEL_PIXELS_PER_DOUBLING = 400;

export interface Permissions {
  selects: boolean;
  /** Whether this vehicle may be dragged. */
  drags(id: number): boolean;
  onDropped?(): void;
}

/** A vehicle keeps its distance from the pointer that holds it. */
type Grip = [id: number, cellsAhead: number];
type Place = [lane: number, cell: number, isOnRoad: boolean, vehicle: Grip | null];

export class Gestures {
  private readonly fingers = new Map<number, number>();
  private press: { x: number; y: number; vehicle: Grip | null; isDrag: boolean } | undefined;

  constructor(
    private readonly hands: Hands,
    public permissions: Permissions,
  ) {}

  private placeOf({ offsetX, offsetY }: MouseEvent, cellsAhead = 0): Place {
    return JSON.parse(this.hands.road.stage.pick(offsetX, offsetY, cellsAhead)) as Place;
  }

  private hold(held: boolean): void {
    this.hands.player.held = held;
    this.hands.road.stage.hold_camera(held);
    this.hands.player.refresh();
  }

  down = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    if (event.isTrusted && event.target instanceof Element) event.target.setPointerCapture(event.pointerId);
    this.fingers.set(event.pointerId, event.clientX);
    const isPinch = this.fingers.size > 1;
    this.press = {
      x: event.clientX,
      y: event.clientY,
      vehicle: isPinch ? null : this.placeOf(event)[3],
      isDrag: isPinch,
    };
    this.hold(this.press.vehicle !== null);
  };

  move = (event: PointerEvent): void => {
    const [press, last] = [this.press, this.fingers.get(event.pointerId)];
    if (!press || last === undefined) return;
    press.isDrag ||= Math.hypot(event.clientX - press.x, event.clientY - press.y) > TAP_PIXELS;
    if (!press.isDrag) return;
    const other = [...this.fingers].find(([id]) => id !== event.pointerId)?.[1];
    this.fingers.set(event.pointerId, event.clientX);
    if (other !== undefined) this.hands.zoom((Math.abs(event.clientX - other) + 20) / (Math.abs(last - other) + 20));
    else if (press.vehicle !== null && this.permissions.drags(press.vehicle[0]))
      this.drag(press.vehicle[0], this.placeOf(event, press.vehicle[1]));
    else this.hands.pan(last - event.clientX);
  };

  private drag(id: number, [lane, cell]: Place): void {
    const now = this.hands.road.vehicle(id);
    if (now?.lane === lane && now.cell === cell) return;
    try {
      this.hands.road.edit({ move: { id, lane, cell } });
    } catch (error) {
      // Over a taken cell the vehicle just waits for the pointer to find a free one.
      if (error instanceof WebAssembly.RuntimeError) report(error);
    }
    this.hands.player.refresh(1);
  }

  up = (event: PointerEvent): void => {
    const press = this.press;
    if (!this.fingers.delete(event.pointerId) || !press || this.fingers.size > 0) return;
    this.press = undefined;
    // The drop is dealt with while time is still held, so that nobody measures the road in between.
    if (press.isDrag && press.vehicle !== null) this.permissions.onDropped?.();
    this.hold(false);
    if (!press.isDrag && this.permissions.selects && event.type === "pointerup") this.hands.select(press.vehicle?.[0]);
  };

  doubleClick = (event: MouseEvent): void => {
    const [lane, cell, isOnRoad, vehicle] = this.placeOf(event);
    if (this.permissions.selects && isOnRoad && vehicle === null)
      this.hands.edit({ add: { lane, cell, truck: event.shiftKey } });
  };

  /** A plain turn of the wheel is left to a page that can scroll. */
  wheel = (event: WheelEvent): void => {
    const pageScrolls = document.documentElement.scrollHeight > innerHeight || window.parent !== window;
    if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) this.hands.pan(event.deltaX);
    else if (event.ctrlKey || (this.permissions.selects && !pageScrolls))
      this.hands.zoom(2 ** (-event.deltaY / WHEEL_PIXELS_PER_DOUBLING));
    else return;
    event.preventDefault();
  };
}
