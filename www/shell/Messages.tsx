import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { IconButton } from "../controls/Icon";
import { addressOf, link } from "../state/link";
import { crash, notice, problem } from "../state/messages";

function Message({ text, role }: { text: Signal<string | undefined>; role: "alert" | "status" }): JSX.Element | null {
  if (!text.value) return null;
  return (
    <div class={`message ${role}`}>
      <p role={role}>{text.value}</p>
      <IconButton icon="close" label="Dismiss" onClick={() => (text.value = undefined)} />
    </div>
  );
}

export function Messages(): JSX.Element {
  return (
    <aside class="messages" aria-label="Messages">
      <Message text={problem} role="alert" />
      <Message text={notice} role="status" />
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
        <h1>The engine has stopped</h1>
        <p>This is a fault in twolane, not in what you did ({crash.value}). This link has your settings:</p>
        <p>
          <a href={address}>{address}</a>
        </p>
        <button class="primary" onClick={restart}>
          Restart
        </button>
      </div>
    </main>
  );
}
