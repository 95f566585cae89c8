// Saving and opening the exact roads.
import { batch } from "@preact/signals";
import { linkTo } from "../engine/links";
import { change_link, Scene, type Viewpoint } from "../engine/pkg/twolane";
import { download } from "../export/files";
import type { Player } from "../play/player";
import type { Road } from "../play/road";
import { players } from "../play/useLinkedPlayer";
import { changedLink, framing, goTo, link, view } from "../state/link";
import { attempt, notices, report } from "../state/messages";
import { claimsToBeWork } from "../state/workFile";
import { t } from "../text";
import { duration } from "../words/units";
import { openWork } from "./MyWork";

/** Lessons and figures follow from their links, and so need no scene. */
export function playerOnShow(): Player | undefined {
  if (view.value === "rules" && (link.value.challenge || !link.value.extras.task)) return players.rules;
  return view.value === "explore" || view.value === "compare" ? players[view.value] : undefined;
}

export function saveScene(player: Player): void {
  // The road of the Rules view is not that of its link, and opens in Explore.
  const [road] = link.peek().roads;
  const scene = new Scene(road && player === players.rules ? linkTo(road) : changedLink({ embed: null, lang: null }));
  attempt(() => {
    for (const { engine, closeUp } of player.roads.peek()) scene.add(engine, closeUp);
    download(t.exports.scene, "json", new Blob([scene.to_json()], { type: "application/json" }));
  });
  scene.free();
}

/** The last scene that each player opened, which its Reset may return to. */
const opened = new Map<Player, Scene>();

function show(bytes: Uint8Array): void {
  const scene = Scene.read(bytes);
  const saved = scene.link();
  const name = saved.extras.view === "compare" ? "compare" : "explore";
  const player = players[name];
  const load = (road: Road, position: number): void => {
    let viewpoint: Viewpoint | undefined;
    road.replace((engine) => (viewpoint = scene.load_into(engine, position)));
    if (viewpoint) road.view(viewpoint);
  };
  batch(() => {
    player.open(saved.roads, (roads) => roads.forEach(load));
    opened.get(player)?.free();
    opened.set(player, scene);
    player.setPlaying(false);
    goTo(change_link(saved, { view: name, ...framing() }));
    notices.value = [t.share.sceneOpened(duration(player.step)), ...saved.notices];
  });
}

/** Saved work has the same ending as a scene, so it is taken here too. */
export async function openScene(file: File | undefined): Promise<void> {
  if (!file) return;
  try {
    if (await claimsToBeWork(file)) {
      await openWork(file);
      return;
    }
    Scene.check_size(file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    attempt(() => show(bytes));
  } catch (error) {
    report(error);
  }
}

export function acceptDroppedScenes(): void {
  const onFiles = (type: "dragover" | "drop", action?: (files: FileList) => void): void =>
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      action?.(event.dataTransfer.files);
    });
  onFiles("dragover");
  onFiles("drop", (files) => void openScene(files[0]));
}
