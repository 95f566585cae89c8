// How Explore's pictures are set. It lasts while another view is shown, and is not part of the link.
import { signal } from "@preact/signals";
import type { Scenario } from "../../engine/pkg/twolane";
import type { t } from "../../text";

export const chartShown = signal<keyof typeof t.more.charts>("diagram");
export const lanesShown = signal<keyof typeof t.more.lanes>("all");
export const viewpoint = signal<keyof typeof t.more.viewpoints>("road");

/** A loop has no start for platoons to grow from. */
export function chartOn({ inflow }: Scenario): typeof chartShown.value {
  return chartShown.value === "growth" && inflow === null ? "diagram" : chartShown.value;
}
