import { useLayoutEffect, useMemo } from "preact/hooks";
import { goTo, type Link, link, view } from "../state/link";
import { report } from "../state/messages";
import { showMoment } from "./moment";
import { Player } from "./player";
import type { Road } from "./road";

/** Each view keeps its roads while another is shown. */
export const players = { explore: new Player(), compare: new Player(), rules: new Player() };

/** Runs a view's player on the link's roads, and returns them. */
export function useLinkedPlayer(
  name: keyof typeof players,
  inPlace: (before: Link, now: Link) => boolean = () => true,
): Road[] {
  const player = players[name];
  useMemo(() => player.match(link.peek().roads, false), []);
  useLayoutEffect(() => {
    let before = link.peek();
    return link.subscribe((now) => {
      try {
        if (view.peek() !== name) return;
        player.match(now.roads, !now.arrived && inPlace(before, now));
        if (now.arrived) showMoment(player, now).catch(report);
        before = now;
      } catch (error) {
        // A sound link can leave no room for vehicles that were added by hand. The link then goes back to the road.
        queueMicrotask(() => {
          goTo({ ...before, arrived: false });
          report(error);
        });
      }
    });
  }, []);
  useLayoutEffect(() => player.show(), []);
  return player.roads.value;
}
