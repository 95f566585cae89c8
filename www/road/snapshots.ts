// A picture that would only blur or flash at the speed of play shows two sharp snapshots a second instead.
export const SNAPSHOT_SECONDS = 0.5;

/** As the state of a canvas, it changes when the next one is due. */
export function snapshotNumber(): number[] {
  return [Math.floor(performance.now() / (1000 * SNAPSHOT_SECONDS))];
}
