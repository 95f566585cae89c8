import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { FileChooser } from "../controls/FileChooser";
import { Popover } from "../controls/Popover";
import type { Changes } from "../engine/pkg/twolane";
import { canBeLinked, momentOf } from "../play/moment";
import { addressOf, isFramed } from "../state/address";
import { changedLink, view } from "../state/link";
import { notices } from "../state/messages";
import { t } from "../text";
import { duration } from "../words/units";
import { Export } from "./Export";
import { openScene, playerOnShow, saveScene } from "./scenes";

const words = t.share;
const PRINT_PATIENCE_MS = 1000;

interface PanelProps {
  chooseFile: () => void;
}

function embedCode(address: string): string {
  const source = address.replaceAll("&", "&amp;").replaceAll('"', "%22");
  return `<iframe src="${source}" title="twolane" width="100%" height="640"></iframe>`;
}

/** A sandbox ignores the call without a sign. */
function printOrSayWhyNot(): void {
  const doubt = setTimeout(() => isFramed && (notices.value = [words.cannotPrint]), PRINT_PATIENCE_MS);
  addEventListener("beforeprint", () => clearTimeout(doubt), { once: true });
  print();
}

/** What was copied stays in the field, for browsers that allow no copying. */
function Panel({ chooseFile }: PanelProps): JSX.Element {
  const player = playerOnShow();
  const isEdited = player?.roads.value.some((road) => road.readout.value.edited);
  const [moment, setMoment] = useState<Changes>();
  const [isEmbed, setEmbed] = useState(false);
  const [status, setStatus] = useState("");
  const field = useRef<HTMLInputElement>(null);
  const address = addressOf(changedLink({ ...moment, ...(isEmbed && { embed: "1" }) }).text);
  const text = isEmbed ? embedCode(address) : address;
  const copy = async (): Promise<void> => {
    setStatus("");
    try {
      await navigator.clipboard.writeText(text);
      setStatus(isEmbed ? words.embedCopied : words.linkCopied);
    } catch {
      setStatus(words.cannotCopy);
      field.current?.select();
    }
  };
  useLayoutEffect(() => void copy(), [moment, isEmbed]);
  const reach = moment ? words.fromTheMoment(duration(Number(moment.step))) : words.fromTheStart;
  return (
    <>
      <p role="status">
        <b>{status}</b>
      </p>
      <input
        ref={field}
        type="text"
        class="address"
        readOnly
        aria-label={isEmbed ? words.embedCode : words.link}
        value={text}
        onFocus={(event) => event.currentTarget.select()}
      />
      {player && canBeLinked(player) && (
        <label class="check">
          <input
            type="checkbox"
            checked={Boolean(moment)}
            onChange={() => setMoment(moment ? undefined : momentOf(player))}
          />
          {words.atThisMoment}
        </label>
      )}
      <p class={isEdited ? "warning" : "hint"}>
        {isEdited ? words.edited : reach}{" "}
        {player && !isEdited && (canBeLinked(player) ? words.sceneKeeps : words.noMoment)}{" "}
        {!location.protocol.startsWith("http") && words.localFile}
      </p>
      <div class="buttons">
        {player && <button onClick={() => saveScene(player)}>{words.saveScene}</button>}
        <button onClick={chooseFile}>{words.openScene}</button>
        <button onClick={() => setEmbed(!isEmbed)}>{isEmbed ? words.copyLink : words.copyEmbed}</button>
        <button onClick={printOrSayWhyNot}>{view.value === "lessons" ? t.worksheet.print : words.print}</button>
      </div>
      <Export />
    </>
  );
}

export function Share(): JSX.Element {
  // It outlives the panel, which may close while the file dialog is open.
  const chooser = useRef<HTMLInputElement>(null);
  return (
    <>
      <Popover label={words.button} wide>
        <Panel chooseFile={() => chooser.current?.click()} />
      </Popover>
      <FileChooser handle={chooser} onFile={(file) => void openScene(file)} />
    </>
  );
}
