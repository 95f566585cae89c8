import type { JSX } from "preact";
import { IconButton } from "../controls/Icon";
import { addressOf } from "../state/address";
import { link } from "../state/link";
import { crash, notices, problem } from "../state/messages";
import { tasks } from "../state/tasks";
import { t } from "../text";
import { problemText } from "../words/problems";
import { DoubtfulDownload } from "./DoubtfulDownload";
import { StorageWarning } from "./MyWork";

interface Props {
  text: string;
  role: "alert" | "status";
  dismiss: () => void;
}

function Message({ text, role, dismiss }: Props): JSX.Element | null {
  if (!text) return null;
  return (
    <div class={`message ${role}`}>
      <p role={role}>{text}</p>
      <IconButton icon="close" label={t.common.dismiss} onClick={dismiss} />
    </div>
  );
}

export function Messages(): JSX.Element {
  const refused = problem.value ?? "";
  const noticed = notices.value.map((notice) => (typeof notice === "string" ? notice : problemText(notice)));
  return (
    <aside class="messages" aria-label={t.common.messages}>
      <Message
        text={typeof refused === "string" ? refused : problemText(refused.cause, refused.typed)}
        role="alert"
        dismiss={() => (problem.value = undefined)}
      />
      <Message text={noticed.join(" ")} role="status" dismiss={() => (notices.value = [])} />
      <StorageWarning />
      <DoubtfulDownload />
      {tasks.value.map((task) => (
        <div class="message task">
          <p role="status">{task.label}</p>
          <progress value={task.progress} aria-label={task.label} />
          <button onClick={() => task.cancel()}>{t.figures.cancel}</button>
        </div>
      ))}
    </aside>
  );
}

/** Uses no engine, since that is what has stopped. */
export function Crash(): JSX.Element {
  const address = addressOf(link.peek().text);
  const restart = (): void => {
    location.replace(address);
    location.reload();
  };
  return (
    <main class="crash">
      <div role="alert">
        <h1>{t.crash.title}</h1>
        <p>{t.crash.cause(crash.value ?? "")}</p>
        <p>
          <a href={address}>{address}</a>
        </p>
        <button class="primary" onClick={restart}>
          {t.crash.restart}
        </button>
      </div>
    </main>
  );
}
