// The dialog in which a student saves, opens and clears their work, and the warning that it is not being stored.
import { batch, signal } from "@preact/signals";
import { sum } from "d3-array";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { FileChooser } from "../controls/FileChooser";
import { IconButton } from "../controls/Icon";
import { replacingScope } from "../engine/links";
import { download } from "../export/files";
import { isFramed } from "../state/address";
import { changesFor, draftIn, linkHolds } from "../state/drafts";
import { link, replaceLink } from "../state/link";
import { attempt, Explained, notices } from "../state/messages";
import { clearWork, hasWork, storageFault, unstoredPieces, work, workDialog } from "../state/work";
import { addWork, countReplaced, readWork, type Work, workFile } from "../state/workFile";
import { t } from "../text";
import { saveAnswers } from "../views/lessons/answers";

const words = t.work;
/** A file that waits for consent to replace work. */
const waiting = signal<Work | undefined>(undefined);

function close(): void {
  workDialog.value = undefined;
  waiting.value = undefined;
}

function saveWork(): void {
  download(words.title, "json", workFile());
}

function add(opened: Work): void {
  close();
  addWork(opened);
  notices.value = [words.opened];
}

export async function openWork(file: File): Promise<void> {
  const opened = await readWork(file);
  if (countReplaced(opened) > 0) waiting.value = opened;
  else add(opened);
}

/** The link is cleared too, as it holds the last student's rule and the settings that did a lesson's task. */
function startAfresh(): void {
  const { challenge } = link.peek();
  const own = draftIn("own")?.running;
  const changes = {
    ...replacingScope(link.peek(), "lesson"),
    ...(challenge && changesFor(challenge, undefined)),
    ...(own && linkHolds("own", own) && changesFor("own", undefined)),
  };
  close();
  batch(() => {
    replaceLink(changes);
    clearWork();
  });
  notices.value = [words.cleared];
}

function Saving(): JSX.Element {
  const count = (part: keyof Work): number => Object.keys(work[part].all()).length;
  // A frame tells of a download that may have been blocked, and the dialog would cover that.
  const saving = (save: () => void) => () => {
    if (!attempt(save) || isFramed) close();
  };
  if (!hasWork.value) return <p>{words.none}</p>;
  return (
    <>
      <p>
        <b>{words.summary(count("finished"), count("drafts"), sum(Object.values(work.stars.all())))}</b>
      </p>
      <div class="work-file">
        <button onClick={saving(saveWork)}>{words.save}</button>
        <span class="hint">{words.saveHint}</span>
        {count("answers") > 0 && (
          <>
            <button onClick={saving(saveAnswers)}>{t.worksheet.save}</button>
            <span class="hint">{words.answersHint}</span>
          </>
        )}
      </div>
    </>
  );
}

function Overview(): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);
  const [refusal, setRefusal] = useState("");
  const refuse = (error: unknown): void => setRefusal(error instanceof Explained ? error.message : words.unreadable);
  return (
    <>
      <p>{storageFault.value ? words.notStored[storageFault.value] : words.where}</p>
      <Saving />
      {refusal && (
        <p class="warning" role="alert">
          {refusal}
        </p>
      )}
      <div class="buttons">
        <button onClick={() => chooser.current?.click()}>{words.open}</button>
        {hasWork.value && <button onClick={() => (workDialog.value = "freshStart")}>{words.freshStart}</button>}
      </div>
      <FileChooser handle={chooser} onFile={(file) => void openWork(file).catch(refuse)} />
    </>
  );
}

function Question({ text, consent, act }: { text: string; consent: string; act: () => void }): JSX.Element {
  return (
    <>
      <p>{text}</p>
      <Saving />
      <div class="buttons">
        <button class="primary" onClick={() => attempt(act)}>
          {consent}
        </button>
        <button onClick={close}>{t.figures.cancel}</button>
      </div>
    </>
  );
}

function Dialog(): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useRef<HTMLHeadingElement>(null);
  const opened = waiting.value;
  const isClearing = workDialog.value === "freshStart";
  const title = opened ? words.replaceTitle : isClearing ? words.freshStartTitle : words.title;
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing gives the focus back.
    return () => element?.close();
  }, []);
  useLayoutEffect(() => heading.current?.focus(), [title]);
  return (
    <dialog ref={dialog} class="my-work" aria-labelledby="work-title" onClose={close}>
      <div class="card-bar">
        <h2 id="work-title" ref={heading} tabIndex={-1}>
          {title}
        </h2>
        <IconButton icon="close" label={words.close} onClick={close} />
      </div>
      {opened ? (
        <Question text={words.replaces(countReplaced(opened))} consent={words.replace} act={() => add(opened)} />
      ) : isClearing ? (
        <Question text={words.clears} consent={words.clear} act={startAfresh} />
      ) : (
        <Overview />
      )}
    </dialog>
  );
}

export function MyWorkDialog(): JSX.Element | null {
  return (workDialog.value ?? waiting.value) ? <Dialog /> : null;
}

export function MyWorkButton(): JSX.Element {
  return <button onClick={() => (workDialog.value = "overview")}>{words.button}</button>;
}

/** Once dismissed, it returns with the next lesson or rule, and not with every letter typed. */
export function StorageWarning(): JSX.Element | null {
  const [dismissedAt, setDismissedAt] = useState<string>();
  const fault = storageFault.value;
  const pieces = unstoredPieces.value;
  useLayoutEffect(() => setDismissedAt(undefined), [fault]);
  if (!fault || dismissedAt === pieces) return null;
  return (
    <div class="message alert download">
      <div>
        <p role="alert">{words.notStored[fault]}</p>
        <p class="buttons">
          <button onClick={saveWork}>{words.save}</button>
          <MyWorkButton />
        </p>
      </div>
      <IconButton icon="close" label={t.common.dismiss} onClick={() => setDismissedAt(pieces)} />
    </div>
  );
}
