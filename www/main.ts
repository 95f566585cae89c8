// Starts the engine, then the page. If the browser cannot run it, says what is missing.
import "./styles/index.css";
import { loadEngine, missingFeature } from "./engine/load";
import "./state/preferences";
import { t } from "./text";

async function start(root: HTMLElement): Promise<void> {
  try {
    const missing = missingFeature();
    if (missing) throw new Error(t.start.lacks[missing]);
    await loadEngine();
    // The page's modules ask the engine for its keys and rule sets as they load.
    const { showPage } = await import("./shell/App");
    root.replaceChildren();
    showPage(root);
  } catch (error) {
    const message = Object.assign(document.createElement("p"), { className: "loading", role: "alert" });
    message.textContent = t.start.failed(error instanceof Error ? error.message : String(error));
    root.replaceChildren(message);
  }
}

void start(document.getElementById("app") ?? document.body);
