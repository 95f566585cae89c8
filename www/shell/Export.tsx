import type { JSX } from "preact";
import { download } from "../export/files";
import { type Offer, offers } from "../export/offers";
import { report } from "../state/messages";
import { t } from "../text";

async function save(offer: Offer | undefined, ending: keyof Offer["files"]): Promise<void> {
  const make = offer?.files[ending];
  if (offer && make) download(offer.title, ending, await make());
}

export function Export(): JSX.Element {
  if (!offers.value.some(({ current }) => current)) return <p class="hint">{t.exports.nothing}</p>;
  return (
    <>
      {offers.value.map(
        (offer) =>
          offer.current && (
            <div class="offer">
              <span>{offer.current.title}</span>
              {(Object.keys(offer.current.files) as (keyof Offer["files"])[]).map((ending) => (
                <button
                  aria-label={t.exports.as(offer.current?.title ?? "", ending.toUpperCase())}
                  onClick={() => void save(offer.current, ending).catch(report)}
                >
                  {ending.toUpperCase()}
                </button>
              ))}
            </div>
          ),
      )}
    </>
  );
}
