// The driver's seat of the selected vehicle, which takes the place of the ring and the chart.
import { signal, useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "../../controls/Icon";
import { download } from "../../export/files";
import { canEncodeVideo } from "../../export/films";
import { useOffer } from "../../export/offers";
import { Ring } from "../../road/Ring";
import type { RoadActions } from "../../road/roadActions";
import { latestRide, seatFilm } from "../../seat/seatFilm";
import { FASTEST_SMOOTH_SPEED, Windscreen } from "../../seat/Windscreen";
import { isEmbedded } from "../../state/link";
import { report } from "../../state/messages";
import { isCompact, prefersStillness } from "../../state/preferences";
import { t } from "../../text";

/** In steps per second. A passenger sees speeds as they are, and a driver has a lap to finish. */
const RIDING_SPEED = 1;
const DRIVING_SPEED = 2;

export const isSeated = signal(false);

/** The vehicle whose seat is on show. The seat goes with the selection, and is left when that is cleared. */
export function useSeat(selected: number | undefined): number | undefined {
  useLayoutEffect(() => {
    if (selected === undefined) isSeated.value = false;
  }, [selected]);
  return isSeated.value ? selected : undefined;
}

export function takeTheSeat({ player }: RoadActions): void {
  isSeated.value = true;
  if (!prefersStillness.peek()) player.setPlaying(true);
}

function useSeatSpeed({ player }: RoadActions, isDriving: boolean): void {
  useLayoutEffect(() => {
    const speedBefore = player.speed.peek();
    player.speed.value = isDriving ? DRIVING_SPEED : RIDING_SPEED;
    return () => (player.speed.value = speedBefore);
  }, [isDriving]);
}

/** Where the vehicle is on the whole road, and what lies ahead of it. */
export function SeatMap({ actions }: { actions: RoadActions }): JSX.Element | null {
  if (isCompact.value || isEmbedded.value) return null;
  return (
    <Ring actions={actions}>
      <small>{t.ring.title}</small>
    </Ring>
  );
}

export function SeatCard({ actions, id }: { actions: RoadActions; id: number }): JSX.Element {
  const { player, road } = actions;
  const isDriving = useComputed(() => road.readout.value.drive !== null).value;
  useSeatSpeed(actions, isDriving);
  // Again with every readout, since a change of lanes replaces the road's past.
  useLayoutEffect(() => {
    const stopWatching = road.readout.subscribe(() => road.engine.watch(id));
    player.refresh();
    return stopWatching;
  }, [id]);
  const card = useRef<HTMLElement>(null);
  useLayoutEffect(() => card.current?.scrollIntoView({ block: "nearest" }), []);
  useOffer({
    title: t.seat.title,
    usualSpan: () => latestRide(road),
    files: {
      gif: (span) => seatFilm(road, id, span, "gif"),
      ...(canEncodeVideo && { mp4: (span) => seatFilm(road, id, span, "mp4") }),
    },
  });
  const saveFilm = async (): Promise<void> => {
    const ending = canEncodeVideo ? "mp4" : "gif";
    const file = await seatFilm(road, id, latestRide(road), ending);
    if (file) download(t.seat.title, ending, file);
  };
  const leave = (): void => {
    if (isDriving) actions.select(undefined);
    isSeated.value = false;
  };
  return (
    <section ref={card} class="card seat-card" aria-label={t.seat.title}>
      <div class="card-bar">
        <h2>{t.seat.title}</h2>
        <p class="hint">{player.speed.value > FASTEST_SMOOTH_SPEED ? t.seat.stills : t.seat.caption}</p>
        <button onClick={() => void saveFilm().catch(report)}>{t.seat.film}</button>
        <IconButton icon="close" label={t.seat.leave} onClick={leave} />
      </div>
      <Windscreen actions={actions} />
    </section>
  );
}
