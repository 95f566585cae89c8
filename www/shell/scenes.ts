// Saving and opening the exact roads.
import { batch } from "@preact/signals";
import { linkTo } from "../engine/links";
import { change_link, Scene } from "../engine/pkg/twolane";
import { download } from "../export/files";
import type { Player } from "../play/player";
import { players } from "../play/useLinkedPlayer";
import { changedLink, goTo, link, view } from "../state/link";
import { attempt, notices, report } from "../state/messages";
import { t } from "../text";
import { duration } from "../words/units";

/** Lessons and figures follow from their links, and so need no scene. */
export function playerOnShow(): Player | undefined {
  if (view.value === "rules" && link.value.extras.task !== "rank") return players.rules;
  return view.value === "explore" || view.value === "compare" ? players[view.value] : undefined;
}

export function saveScene(player: Player): void {
  // The road of the Rules view is not that of its link, and opens in Explore.
  const [road] = link.peek().roads;
  const scene = new Scene(road && player === players.rules ? linkTo(road) : changedLink({ embed: null }));
  attempt(() => {
    for (const { engine } of player.roads.peek()) scene.add(engine);
    download(t.exports.scene, "json", new Blob([scene.to_json()], { type: "application/json" }));
  });
  scene.free();
}

function show(scene: Scene): void {
  const saved = scene.link();
  const name = saved.extras.view === "compare" ? "compare" : "explore";
  const player = players[name];
  batch(() => {
    player.restart(saved.roads);
    player.roads.peek().forEach((road, index) => road.replace((engine) => scene.load_into(engine, index)));
    player.setPlaying(false);
    goTo(change_link(saved, { view: name, embed: link.peek().extras.embed ?? null }));
    notices.value = [t.share.sceneOpened(duration(player.step)), ...saved.notices];
  });
}

export async function openScene(file: File | undefined): Promise<void> {
  if (!file) return;
  try {
    Scene.check_size(file.size);
    const scene = Scene.read(new Uint8Array(await file.arrayBuffer()));
    attempt(() => show(scene));
    scene.free();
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
