import type { JSX, RefObject } from "preact";

/** An unseen field for a JSON file. A click on `handle` opens the browser's dialog. */
export function FileChooser({
  handle,
  onFile,
}: {
  handle: RefObject<HTMLInputElement | null>;
  onFile: (file: File) => void;
}): JSX.Element {
  return (
    <input
      ref={handle}
      type="file"
      accept=".json,application/json"
      hidden
      onChange={({ currentTarget }) => {
        const file = currentTarget.files?.[0];
        if (file) onFile(file);
        // The same file may be chosen again.
        currentTarget.value = "";
      }}
    />
  );
}
