// A moment: a step of the link's roads, with the camera and the selection.
import type { Changes, Viewpoint } from "../engine/pkg/twolane";
import type { Link } from "../state/link";
import { Explained } from "../state/messages";
import { prefersStillness } from "../state/preferences";
import { t } from "../text";
import { duration } from "../words/units";
import type { Player } from "./player";

const VIEWPOINT_KEYS = ["look", "follow", "plug", "select", "zoom"] as const satisfies (keyof Viewpoint)[];

/** Whether the settings alone lead to what is on show. */
export function canBeLinked(player: Player): boolean {
  return player.roads.value.every((road) => road.readout.value.follows_link);
}

/** The keys of a link to the present moment. Several roads aim their cameras themselves. */
export function momentOf(player: Player): Changes {
  const [road, ...others] = player.roads.peek();
  const viewpoint = others.length === 0 ? road?.closeUp.viewpoint() : undefined;
  const looks = VIEWPOINT_KEYS.map((key) => [key, viewpoint?.[key]?.toString() ?? null] as const);
  return { step: String(player.step), paused: "1", ...Object.fromEntries(looks) };
}

/** Goes to a step of the present run. Tells whether it arrived. */
export function runTo(player: Player, step: number): Promise<boolean> {
  const { oldest_step = 0 } = player.roads.peek()[0]?.engine.readout() ?? {};
  if (step < oldest_step) {
    if (!canBeLinked(player)) throw new Explained(t.moment.forgotten(duration(oldest_step)));
    player.restart();
  }
  return player.runTo(step, t.moment.running(duration(step)));
}

/** Shows the moment that a link names, if it names one. */
export async function showMoment(player: Player, { extras, roads }: Link): Promise<void> {
  const hasViewpoint = VIEWPOINT_KEYS.some((key) => key in extras);
  if (extras.step !== undefined || extras.paused) {
    player.restart(roads);
    if (!(await runTo(player, Number(extras.step ?? 0)))) return;
  } else if (!hasViewpoint) {
    return;
  }
  const [look = null, follow = null, plug = null, select = null, zoom = null] = VIEWPOINT_KEYS.map((key) =>
    extras[key] === undefined ? null : Number(extras[key]),
  );
  for (const road of player.roads.peek()) road.view({ look, follow, plug, select, zoom });
  player.setPlaying(!extras.paused && !prefersStillness.peek());
}
