// What spoils a painted canvas from outside: a lost context, or another pixel ratio.
import { signal } from "@preact/signals";
import { frameScale } from "../state/frame";

/** Counts the times that every picture had to be painted anew. */
export const repaints = signal(0);

function repaint(): void {
  repaints.value += 1;
}

export function repaintWhenRestored(canvas: HTMLCanvasElement): HTMLCanvasElement {
  canvas.addEventListener("contextrestored", repaint);
  return canvas;
}

function watchPixelRatio(): void {
  const onChange = (): void => {
    watchPixelRatio();
    repaint();
  };
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", onChange, { once: true });
}

watchPixelRatio();
frameScale.subscribe(repaint);
// Safari has no event for a restored context, and may empty the canvases of a hidden page.
document.addEventListener("visibilitychange", repaint);
