// The page's arithmetic around the ring, for placing and dragging.

/** The cell nearest to a position, which may lie before the ring's start or beyond its end. */
export function wrapped(position: number, length: number): number {
  return ((Math.round(position) % length) + length) % length;
}
