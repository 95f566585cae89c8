import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Choice } from "../controls/Choice";
import { StepField } from "../controls/StepField";
import { download } from "../export/files";
import { type Ending, type Offer, offers, type Span } from "../export/offers";
import { canBeLinked } from "../play/moment";
import { problem, report } from "../state/messages";
import { csvStyle } from "../state/preferences";
import { t } from "../text";
import { playerOnShow } from "./scenes";

const words = t.exports;
const NO_SPAN: Span = { from: 0, to: 0 };

async function save(offer: Offer | undefined, ending: Ending, span: Span): Promise<void> {
  problem.value = undefined;
  const file = await offer?.files[ending]?.(span);
  if (offer && file) download(offer.title, ending, file);
}

function Rows({ shown, span = NO_SPAN }: { shown: typeof offers.value; span?: Span }): JSX.Element {
  return (
    <>
      {shown.map((offer) => (
        <div class="offer">
          <span>{offer.current?.title}</span>
          {(Object.keys(offer.current?.files ?? {}) as Ending[]).map((ending) => (
            <button
              aria-label={words.as(offer.current?.title ?? "", ending.toUpperCase())}
              onClick={() => void save(offer.current, ending, span).catch(report)}
            >
              {ending.toUpperCase()}
            </button>
          ))}
        </div>
      ))}
    </>
  );
}

function OverTime({ shown, usualSpan }: { shown: typeof offers.value; usualSpan: () => Span }): JSX.Element {
  const [span, setSpan] = useState(usualSpan);
  const player = playerOnShow();
  return (
    <div class="offers">
      <h2>{words.overTime}</h2>
      <div class="span">
        <StepField label={words.from} step={span.from} onSubmit={(from) => setSpan({ ...span, from })} />
        <StepField label={words.to} step={span.to} onSubmit={(to) => setSpan({ ...span, to })} />
      </div>
      <Rows shown={shown} span={span} />
      {player && !canBeLinked(player) && <p class="hint">{words.changed}</p>}
    </div>
  );
}

export function Export(): JSX.Element {
  const all = offers.value.filter(({ current }) => current);
  const timed = all.filter(({ current }) => current?.usualSpan);
  const usualSpan = timed[0]?.current?.usualSpan;
  return (
    <div class="exports">
      <div class="offers">
        <h2>{words.title}</h2>
        {all.length === 0 && <p class="hint">{words.nothing}</p>}
        <Rows shown={all.filter((offer) => !timed.includes(offer))} />
      </div>
      {usualSpan && <OverTime shown={timed} usualSpan={usualSpan} />}
      <Choice
        label={words.csvStyle}
        showsLabel
        options={words.csvStyles}
        value={csvStyle.value}
        onChange={(style) => (csvStyle.value = style)}
      />
    </div>
  );
}
