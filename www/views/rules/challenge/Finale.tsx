// What a student sees on winning the last star: every challenge, with what it taught.
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "../../../controls/Icon";
import { PageLink } from "../../../controls/PageLink";
import { challenges } from "../../../engine/catalogue";
import { work, workDialog } from "../../../state/work";
import { t } from "../../../text";
import { toChallenge } from "./links";
import { scoreText } from "./scores";
import { MOST_STARS, Stars } from "./Stars";

const words = t.challenges.finale;

export function Finale({ onClose }: { onClose: () => void }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    dialog.current?.showModal();
    // The last star may come while the student types, and the next space must not press a button.
    dialog.current?.focus();
  }, []);
  const close = (): void => dialog.current?.close();
  const showWork = (): void => {
    close();
    workDialog.value = "overview";
  };
  return (
    <dialog ref={dialog} class="finale" aria-labelledby="finale-title" tabIndex={-1} onClose={onClose}>
      <IconButton icon="close" label={t.work.close} onClick={close} />
      <Stars count={MOST_STARS} />
      <h2 id="finale-title">{words.title(MOST_STARS * challenges.length)}</h2>
      <p>{words.moral}</p>
      <ol>
        {challenges.map((challenge) => {
          const { title, moral } = t.challenges.each[challenge.name];
          const best = work.best.get(challenge.name);
          return (
            <li>
              <b>{title}</b>
              <span>{best && scoreText(challenge, best)}</span>
              <span class="hint">{moral}</span>
            </li>
          );
        })}
      </ol>
      <div class="buttons">
        <PageLink class="button" changes={toChallenge(null)}>
          {words.onward}
        </PageLink>
        <button onClick={showWork}>{t.work.button}</button>
      </div>
    </dialog>
  );
}
