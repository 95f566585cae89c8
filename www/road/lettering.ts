// Words and marks on a canvas, over and around what the engine has painted.
import type { Point, Rect, Surface } from "../engine/pkg/twolane";
import type { Colours } from "../theme/colours";
import { canvasPixelRatio } from "../state/frame";
import { FONTS, TYPE_SIZE } from "../theme/type";
import { repaints } from "./repaints";

type Margins = Record<"left" | "top" | "right" | "bottom", number>;
const NO_MARGINS: Margins = { left: 0, top: 0, right: 0, bottom: 0 };

/** It is for one size of its canvas. Whoever changes the font or the transform restores them. */
export class Lettering {
  private isSetUp = false;
  /** By text, with all digits alike so that a counting label does not tremble. */
  private readonly widths = new Map<string, number>();
  /** By their margins. The engine reads a surface only when it gets another object. */
  private readonly surfaces = new WeakMap<Margins, Surface>();

  constructor(
    readonly context: CanvasRenderingContext2D,
    readonly width: number,
    readonly height: number,
    /** The factor on type and lines. */
    readonly em: number,
    readonly colours: Colours,
    readonly pixelRatio = canvasPixelRatio(),
  ) {}

  /** Starts a new picture. */
  clear(): void {
    // Setting a font brings the page's styles up to date first, which is too slow for every frame.
    if (!this.isSetUp) {
      this.context.setTransform(this.pixelRatio, 0, 0, this.pixelRatio, 0, 0);
      this.context.font = `500 ${TYPE_SIZE * this.em}px ${FONTS}`;
      this.context.textBaseline = "middle";
      this.isSetUp = true;
    }
    this.fill({ x: 0, y: 0, width: this.width + 1, height: this.height + 1 }, this.colours.paper);
  }

  /** The canvas within these margins, on whole device pixels, for the engine to paint. */
  surface(margins = NO_MARGINS): Surface {
    const known = this.surfaces.get(margins);
    if (known) return known;
    const snap = (size: number): number => Math.round(size * this.pixelRatio) / this.pixelRatio;
    const x = snap(margins.left * this.em);
    const y = snap(margins.top * this.em);
    const width = snap(Math.max(8, this.width - x - margins.right * this.em));
    const height = snap(Math.max(8, this.height - y - margins.bottom * this.em));
    const surface = {
      area: { x, y, width, height },
      pixel_ratio: this.pixelRatio,
      boldness: this.em,
      palette: this.colours,
      repaints: repaints.peek(),
    };
    this.surfaces.set(margins, surface);
    return surface;
  }

  fill({ x, y, width, height }: Rect, colour: string): void {
    this.context.fillStyle = colour;
    this.context.fillRect(x, y, width, height);
  }

  line(points: Point[], colour: string, thickness = 1.5): void {
    const { context } = this;
    context.beginPath();
    for (const { x, y } of points) context.lineTo(x, y);
    context.strokeStyle = colour;
    context.lineWidth = thickness * this.em;
    context.stroke();
  }

  circle({ x, y }: Point, radius: number, colour: string, thickness = 1.5): void {
    this.context.beginPath();
    this.context.arc(x, y, radius * this.em, 0, 2 * Math.PI);
    this.context.strokeStyle = colour;
    this.context.lineWidth = thickness * this.em;
    this.context.stroke();
  }

  measure(text: string): number {
    const steady = text.replace(/\d/g, "0");
    const width = this.widths.get(steady) ?? this.context.measureText(steady).width;
    this.widths.set(steady, width);
    return width;
  }

  /** `align` is the share of the text that lies left of the point. */
  text(text: string, { x, y }: Point, colour: string, align = 0.5): void {
    this.context.fillStyle = colour;
    this.context.fillText(text, Math.round(x - align * this.measure(text)), Math.round(y));
  }

  tagSize(text: string): { width: number; height: number } {
    return { width: this.measure(text) + 16 * this.em, height: 18 * this.em };
  }

  /** Centred text on a plate, for busy ground. */
  tag(text: string, { x, y }: Point, colour: string, plate: string): void {
    const { width, height } = this.tagSize(text);
    this.context.beginPath();
    this.context.roundRect(x - width / 2, y - height / 2, width, height, height / 2);
    this.context.fillStyle = plate;
    this.context.fill();
    this.text(text, { x, y: y + 0.5 }, colour);
  }
}

/** Keeps the labels of one line apart, and within its ends. */
export class LabelRow {
  private readonly taken: { from: number; to: number }[] = [];

  constructor(
    private readonly from: number,
    private readonly to: number,
  ) {}

  /** The middle for a label of this width near `x`, if there is room. */
  claim(x: number, width: number): number | undefined {
    const half = width / 2 + 4;
    const middle = Math.max(this.from + half, Math.min(x, this.to - half));
    if (this.taken.some(({ from, to }) => middle + half > from && middle - half < to)) return undefined;
    this.taken.push({ from: middle - half, to: middle + half });
    return middle;
  }
}
