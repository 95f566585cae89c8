import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { IconButton } from "../controls/Icon";
import { type Shortcut, SHORTCUTS, useShortcuts } from "../controls/shortcuts";
import { cellMetres } from "../engine/catalogue";
import { t } from "../text";
import { formatted, withUnit } from "../words/units";
import { Licences } from "./Licences";

const words = t.help;

function Keys({ rows }: { rows: { key: string; does: string }[] }): JSX.Element {
  return (
    <dl class="keys">
      {rows.map(({ key, does }) => (
        <div>
          <dt>
            <kbd>{key}</kbd>
          </dt>
          <dd>{does}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Help(): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const open = (): void => dialog.current?.showModal();
  useShortcuts({ help: open });
  const anywhere = (Object.keys(SHORTCUTS) as Shortcut[]).map((name) => {
    const [key = ""] = SHORTCUTS[name];
    return {
      key: words.keyNames[key] ?? key.toUpperCase(),
      does: words.shortcuts[name],
    };
  });
  return (
    <>
      <button class="square" aria-label={`? ${words.button}`} title={words.button} onClick={open}>
        ?
      </button>
      <dialog ref={dialog} aria-labelledby="help-title">
        <div class="card-bar">
          <h2 id="help-title">{words.title}</h2>
          <IconButton icon="close" label={words.close} onClick={() => dialog.current?.close()} />
        </div>
        <p>
          {words.model(withUnit(formatted(cellMetres, 1), "metres"))} {words.terms}
        </p>
        <p>
          {words.gestures} {words.whereElse} {words.source} {t.translation}
        </p>
        <h3>{words.keys}</h3>
        <Keys rows={anywhere} />
        <h3>{words.onTheRoad}</h3>
        <Keys rows={words.roadKeys} />
        <Licences />
      </dialog>
    </>
  );
}
