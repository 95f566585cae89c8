// Saving and opening the exact roads.
import { batch } from "@preact/signals";
import { linkFromJson, readLink } from "../engine/links";
import { check_scene_size, Scene } from "../engine/pkg/twolane";
import { download } from "../export/files";
import type { Player } from "../play/player";
import { players } from "../play/useLinkedPlayer";
import { goTo, link, view } from "../state/link";
import { attempt, notice, report } from "../state/messages";

/** Lessons and figures follow from their links, and so need no scene. */
export function playerOnShow(): Player | undefined {
  return view.value === "explore" || view.value === "compare" ? players[view.value] : undefined;
}

export function saveScene(player: Player): void {
  const scene = new Scene(readLink(link.peek().text, { embed: null }).text);
  attempt(() => {
    for (const { stage } of player.roads.peek()) stage.save_into(scene);
    download("scene", "json", new Blob([scene.to_json()], { type: "application/json" }));
  });
  scene.free();
}

function show(scene: Scene): void {
  const saved = linkFromJson(scene.link());
  const name = saved.extras.view === "compare" ? "compare" : "explore";
  const player = players[name];
  batch(() => {
    player.restart(saved.roads.map(({ text }) => text));
    player.roads.peek().forEach(({ stage }, index) => stage.load(scene, index));
    player.setPlaying(false);
    goTo(readLink(saved.text, { view: name, embed: link.peek().extras.embed ?? null }));
    notice.value = [`Scene opened at step ${player.step}. Press Play to go on.`, ...saved.notices].join(" ");
  });
}

export async function openScene(file: File | undefined): Promise<void> {
  if (!file) return;
  try {
    check_scene_size(file.size);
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
