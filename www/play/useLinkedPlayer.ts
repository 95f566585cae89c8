import { useLayoutEffect, useMemo } from "preact/hooks";
import type { Link } from "../engine/links";
import { useRoadOffers } from "../export/roads";
import { link, view } from "../state/link";
import { Player } from "./player";
import type { Road } from "./road";

/** Each view keeps its roads while another is shown. */
export const players = { explore: new Player(), compare: new Player() };

/** Runs a view's player on the link's roads, and returns them. */
export function useLinkedPlayer(
  name: keyof typeof players,
  inPlace: (before: Link, now: Link) => boolean = () => true,
): Road[] {
  const player = players[name];
  const scenarios = (now: Link): string[] => now.roads.map(({ text }) => text);
  useMemo(() => player.match(scenarios(link.peek()), false), []);
  useLayoutEffect(() => {
    let before = link.peek();
    return link.subscribe((now) => {
      if (view.peek() === name) player.match(scenarios(now), !now.arrived && inPlace(before, now));
      before = now;
    });
  }, []);
  useLayoutEffect(() => player.show(), []);
  useRoadOffers(player);
  return player.roads.value;
}
