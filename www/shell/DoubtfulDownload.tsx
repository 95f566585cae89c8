// What to do if a download was blocked, with the file's contents to copy.
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { IconButton } from "../controls/Icon";
import { doubtfulDownload } from "../export/files";
import { t } from "../text";
import { OpenInFull } from "./OpenInFull";

const MOST_SHOWN_BYTES = 8 << 20;

function Contents({ file }: { file: File }): JSX.Element {
  const [contents, setContents] = useState<string>();
  const isPicture = file.type.startsWith("image/");
  useEffect(() => {
    const reader = new FileReader();
    reader.onload = () => setContents(reader.result as string);
    reader[isPicture ? "readAsDataURL" : "readAsText"](file);
    return () => reader.abort();
  }, []);
  return isPicture ? (
    <img src={contents} alt={file.name} />
  ) : (
    <textarea readOnly aria-label={file.name} value={contents} onFocus={(event) => event.currentTarget.select()} />
  );
}

export function DoubtfulDownload(): JSX.Element | null {
  const [opened, setOpened] = useState<File>();
  const file = doubtfulDownload.value;
  if (!file) return null;
  const canBeShown = file.size <= MOST_SHOWN_BYTES && !file.type.startsWith("video/");
  return (
    <div class="message download">
      <div>
        <p role="status">{t.exports.mayBeBlocked(file.name)}</p>
        <p class="buttons">
          {canBeShown && opened !== file && <button onClick={() => setOpened(file)}>{t.exports.contents}</button>}
          {location.protocol !== "about:" && <OpenInFull />}
        </p>
        {opened === file && <Contents file={file} />}
      </div>
      <IconButton icon="close" label={t.common.dismiss} onClick={() => (doubtfulDownload.value = undefined)} />
    </div>
  );
}
