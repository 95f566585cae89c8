import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { isPrinting } from "../state/preferences";

/** An element's size in CSS pixels, kept up to date. */
export function useSize(ref: RefObject<HTMLElement | null>): { width: number; height: number } {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    // On paper a picture is scaled whole, and keeps the size that it was drawn for.
    const measure = (): void => {
      if (!isPrinting.peek()) setSize({ width: element.clientWidth, height: element.clientHeight });
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  return size;
}
