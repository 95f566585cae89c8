import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { Popover } from "../controls/Popover";
import { addressOf, changedLink, link } from "../state/link";
import { t } from "../text";
import { Export } from "./Export";
import { openScene, playerOnShow, saveScene } from "./scenes";

interface PanelProps {
  status: string;
  copy: (text: string, done: string) => void;
  chooseFile: () => void;
}

function Panel({ status, copy, chooseFile }: PanelProps): JSX.Element {
  const player = playerOnShow();
  const isEdited = player?.roads.value.some((road) => road.readout.value.edited);
  const embedded = (): string =>
    addressOf(changedLink({ embed: "1" }).text)
      .replaceAll("&", "&amp;")
      .replaceAll('"', "%22");
  return (
    <>
      <p role="status">
        <b>{status}</b>
      </p>
      <input
        type="text"
        class="address"
        readOnly
        aria-label={t.share.link}
        value={addressOf(link.value.text)}
        onFocus={(event) => event.currentTarget.select()}
      />
      <p class={isEdited ? "warning" : "hint"}>
        {isEdited ? t.share.edited : t.share.fromTheStart} {player && !isEdited && t.share.sceneKeeps}{" "}
        {location.protocol === "file:" && t.share.localFile}
      </p>
      <div class="buttons">
        {player && <button onClick={() => saveScene(player)}>{t.share.saveScene}</button>}
        <button onClick={chooseFile}>{t.share.openScene}</button>
        <button
          onClick={() =>
            copy(`<iframe src="${embedded()}" title="twolane" width="100%" height="640"></iframe>`, t.share.embedCopied)
          }
        >
          {t.share.copyEmbed}
        </button>
      </div>
      <h2>{t.exports.title}</h2>
      <Export />
    </>
  );
}

export function Share(): JSX.Element {
  // It outlives the panel, which may close while the file dialog is open.
  const chooser = useRef<HTMLInputElement>(null);
  const [status, setStatus] = useState("");
  const copy = async (text: string, done: string): Promise<void> => {
    setStatus("");
    try {
      await navigator.clipboard.writeText(text);
      setStatus(done);
    } catch {
      setStatus(t.share.cannotCopy);
    }
  };
  return (
    <>
      <Popover label={t.share.button} wide onOpen={() => void copy(addressOf(link.peek().text), t.share.linkCopied)}>
        <Panel
          status={status}
          copy={(text, done) => void copy(text, done)}
          chooseFile={() => chooser.current?.click()}
        />
      </Popover>
      <input
        ref={chooser}
        type="file"
        accept=".json,application/json"
        hidden
        onChange={({ currentTarget }) => {
          void openScene(currentTarget.files?.[0]);
          currentTarget.value = "";
        }}
      />
    </>
  );
}
