// Laying and moving the ruler by pointer, finger and keys. A press that does not stray stays a click.
import { signal } from "@preact/signals";
import type { Point, SpaceTimeLayout, SpaceTimeNotes } from "../../engine/pkg/twolane";
import type { Player } from "../../play/player";
import { type End, endAt, isInSight, pointOf, type Ruler } from "./slope";

/** A press that strays further is a drag. */
const STRAY_PIXELS = { mouse: 5, finger: 10 };
const GRIP_PIXELS = { mouse: 10, finger: 22 };
/** A finger that moves up or down at once scrolls the page. After this long it draws instead. */
const LONG_PRESS_MS = 350;
const KEY_PIXELS = { end: 2, whole: 6 };
const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

interface Press {
  pointerId: number;
  at: Point;
  /** The end that stays. */
  anchor: End;
  /** The browser may not take it for a scroll. */
  isOurs: boolean;
  timer?: ReturnType<typeof setTimeout>;
}

const pointIn = ({ offsetX, offsetY }: PointerEvent): Point => ({ x: offsetX, y: offsetY });
const deviceOf = ({ pointerType }: PointerEvent): "mouse" | "finger" => (pointerType === "mouse" ? "mouse" : "finger");
const between = (one: Point, other: Point): number => Math.hypot(one.x - other.x, one.y - other.y);

/** As a whole it stops at an edge, which would otherwise change its slope. */
function nudged(layout: SpaceTimeLayout, ruler: Ruler, arrow: Point, isWhole: boolean): Ruler {
  const pixels = KEY_PIXELS[isWhole ? "whole" : "end"];
  const target = (end: End): Point => {
    const { x, y } = pointOf(layout, end);
    return { x: x + arrow.x * pixels, y: y + arrow.y * pixels };
  };
  const moved = (end: End): End => endAt(layout, target(end));
  if (!isWhole) return { ...ruler, to: moved(ruler.to) };
  const fits = (end: End): boolean => between(pointOf(layout, moved(end)), target(end)) < 0.01;
  return fits(ruler.from) && fits(ruler.to) ? { from: moved(ruler.from), to: moved(ruler.to) } : ruler;
}

export class RulerGestures {
  readonly ruler = signal<Ruler | undefined>(undefined);
  readonly isDragging = signal(false);
  /** The last press became a drag, so the click that ends it means nothing. */
  wasDrag = false;
  private notes: SpaceTimeNotes | undefined;
  private press: Press | undefined;

  constructor(private readonly player: Player) {}

  /** Takes the picture as it has just been painted. */
  follow(notes: SpaceTimeNotes, isNewPast: boolean): void {
    const ruler = this.ruler.peek();
    const isOtherFrame = notes.layout.first_cell !== this.notes?.layout.first_cell;
    this.notes = notes;
    if (ruler && (isNewPast || isOtherFrame || !isInSight(notes.layout, ruler))) this.ruler.value = undefined;
  }

  lay(ruler: Ruler | undefined): void {
    this.ruler.value = ruler;
    this.player.wake();
  }

  /** For the keys: from the jam or the truck that the picture points out. Time stops, or it would scroll away. */
  layUpright(): void {
    if (!this.notes) return;
    const { layout, jam, truck } = this.notes;
    const { x, y, width, height } = layout.area;
    const start = (jam ?? truck)?.at ?? { x: x + width / 2, y: y + height / 3 };
    const drop = (start.y < y + height / 2 ? height : -height) / 3;
    this.player.setPlaying(false);
    this.lay({ from: endAt(layout, start), to: endAt(layout, { x: start.x, y: start.y + drop }) });
  }

  down = (event: PointerEvent): void => {
    this.release();
    this.wasDrag = false;
    if (event.button !== 0 || !event.isPrimary || !this.notes) return;
    if (event.isTrusted && event.target instanceof Element) event.target.setPointerCapture(event.pointerId);
    const { layout } = this.notes;
    const at = pointIn(event);
    const isHeld = (end: End): boolean => between(at, pointOf(layout, end)) < GRIP_PIXELS[deviceOf(event)];
    const ruler = this.ruler.peek();
    const otherEnd = ruler && (isHeld(ruler.to) ? ruler.from : isHeld(ruler.from) ? ruler.to : undefined);
    const isOurs = deviceOf(event) === "mouse" || otherEnd !== undefined;
    const press: Press = { pointerId: event.pointerId, at, anchor: otherEnd ?? endAt(layout, at), isOurs };
    if (!isOurs) press.timer = setTimeout(() => this.dragTo(press, at), LONG_PRESS_MS);
    this.press = press;
  };

  move = (event: PointerEvent): void => {
    const { press } = this;
    if (press?.pointerId !== event.pointerId) return;
    const at = pointIn(event);
    if (!this.isDragging.peek() && between(at, press.at) <= STRAY_PIXELS[deviceOf(event)]) return;
    clearTimeout(press.timer);
    if (press.isOurs || Math.abs(at.x - press.at.x) > Math.abs(at.y - press.at.y)) this.dragTo(press, at);
  };

  private dragTo(press: Press, at: Point): void {
    if (!this.notes) return;
    press.isOurs = true;
    this.wasDrag = true;
    this.isDragging.value = true;
    this.player.hold(true);
    this.lay({ from: press.anchor, to: endAt(this.notes.layout, at) });
  }

  release = (): void => {
    clearTimeout(this.press?.timer);
    this.press = undefined;
    if (!this.isDragging.peek()) return;
    this.isDragging.value = false;
    this.player.hold(false);
    this.player.wake();
  };

  /** Keeps the browser from scrolling, and from opening its menu on a long press. */
  claim = (event: Event): void => {
    if (this.press?.isOurs && event.cancelable) event.preventDefault();
  };

  keyDown = (event: KeyboardEvent): void => {
    const ruler = this.ruler.peek();
    const arrow = ARROWS[event.key];
    if (event.altKey || event.ctrlKey || event.metaKey || !this.notes) return;
    if (ruler && event.key === "Escape") this.lay(undefined);
    else if (!ruler && (arrow || event.key === "Enter")) this.layUpright();
    else if (ruler && arrow) this.lay(nudged(this.notes.layout, ruler, arrow, event.shiftKey));
    else return;
    event.preventDefault();
  };
}
