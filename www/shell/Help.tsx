import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { IconButton } from "../controls/Icon";
import { SHORTCUTS, useShortcuts } from "./shortcuts";

const ON_THE_ROAD = [
  ["← →", "Select the vehicle behind or ahead"],
  ["Shift + arrows", "Move it by a cell or a lane"],
  ["Page Up, Down", "Pan"],
];

function Keys({ rows }: { rows: string[][] }): JSX.Element {
  return (
    <dl class="keys">
      {rows.map(([key, does]) => (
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
  const anywhere = Object.values(SHORTCUTS).map(({ keys: [key = ""], does }) => [
    key === " " ? "Space" : key.replace(/^./, (first) => first.toUpperCase()),
    does,
  ]);
  return (
    <>
      <button class="square" aria-label="? Help and shortcuts" title="Help and shortcuts" onClick={open}>
        ?
      </button>
      <dialog ref={dialog} aria-labelledby="help-title">
        <div class="card-bar">
          <h2 id="help-title">What you are looking at</h2>
          <IconButton icon="close" label="Close help" onClick={() => dialog.current?.close()} />
        </div>
        <p>
          The road is a ring of cells, each 7.5 m long. Once a second every driver may change lane, speeds up, brakes
          for the vehicle ahead, dawdles by chance, and moves. Trucks are just slower. Where they close both lanes they
          are a <b>plug</b>, and the cars behind them are a <b>platoon</b>.
        </p>
        <p>
          Click a vehicle to ask why it does not overtake. Drag it to move it. Drag the road to pan, and double-click it
          to add a car. The model is that of Knospe, Santen, Schadschneider and Schreckenberg (1999).
        </p>
        <h3>Keys</h3>
        <Keys rows={anywhere} />
        <h3>With the focus on the close-up</h3>
        <Keys rows={ON_THE_ROAD} />
      </dialog>
    </>
  );
}
