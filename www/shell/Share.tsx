import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { Popover } from "../controls/Popover";
import { readLink } from "../engine/links";
import { addressOf, link } from "../state/link";
import { openScene, playerOnShow, saveScene } from "./scenes";

interface PanelProps {
  status: string;
  copy: (text: string, what: string) => void;
  chooseFile: () => void;
}

function Panel({ status, copy, chooseFile }: PanelProps): JSX.Element {
  const player = playerOnShow();
  const isEdited = player?.roads.value.some((road) => road.readout.value.edited);
  const embedded = (): string =>
    addressOf(readLink(link.peek().text, { embed: "1" }).text)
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
        aria-label="Link"
        value={addressOf(link.value.text)}
        onFocus={(event) => event.currentTarget.select()}
      />
      <p class={isEdited ? "warning" : "hint"}>
        {isEdited
          ? "A link cannot carry hand edits or an opened scene. Save the scene to keep this very road."
          : "A link starts these settings from step 0."}
        {player && !isEdited && " A scene keeps the road exactly as it is now."}
        {location.protocol === "file:" &&
          " This link points to a file on your computer; elsewhere, only the part from # on is of use."}
      </p>
      <div class="buttons">
        {player && <button onClick={() => saveScene(player)}>Save scene</button>}
        <button onClick={chooseFile}>Open scene</button>
        <button
          onClick={() =>
            copy(`<iframe src="${embedded()}" title="twolane" width="100%" height="640"></iframe>`, "Embed code")
          }
        >
          Copy embed code
        </button>
      </div>
    </>
  );
}

export function Share(): JSX.Element {
  // It outlives the panel, which may close while the file dialog is open.
  const chooser = useRef<HTMLInputElement>(null);
  const [status, setStatus] = useState("");
  const copy = async (text: string, what: string): Promise<void> => {
    setStatus("");
    try {
      await navigator.clipboard.writeText(text);
      setStatus(`${what} copied.`);
    } catch {
      setStatus("The browser does not allow copying. Select the link and copy it yourself.");
    }
  };
  return (
    <>
      <Popover label="Share" wide onOpen={() => void copy(addressOf(link.peek().text), "Link")}>
        <Panel
          status={status}
          copy={(text, what) => void copy(text, what)}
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
