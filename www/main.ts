// Starts the engine, then the page. If the browser cannot run it, says what is in the way.
import "./styles/index.css";
import { loadEngine, type Obstacle } from "./engine/load";
import "./road/roundRect";
import { watchFrame } from "./state/frame";
import "./state/language";
import "./state/preferences";
import { t } from "./text";

const FILE_WITHOUT_SIMD = "no-simd.html";

function paragraph(...parts: (string | Node)[]): HTMLElement {
  const message = Object.assign(document.createElement("p"), { className: "loading" });
  message.setAttribute("role", "alert");
  message.append(...parts);
  return message;
}

function explanation(obstacle: Obstacle): HTMLElement {
  if (obstacle === "policy") return paragraph(t.start.failed(t.start.blocked("script-src 'wasm-unsafe-eval'")));
  const cause = t.start.failed(t.start.lacks[obstacle]);
  if (obstacle === "webAssembly" || location.pathname.endsWith(FILE_WITHOUT_SIMD)) return paragraph(cause);
  const href = FILE_WITHOUT_SIMD + location.search + location.hash;
  const link = Object.assign(document.createElement("a"), { href, textContent: FILE_WITHOUT_SIMD });
  return paragraph(`${cause} ${t.start.otherFile} `, link);
}

async function start(root: HTMLElement): Promise<void> {
  try {
    if (document.styleSheets.length === 0) throw new Error(t.start.blocked("style-src 'unsafe-inline'"));
    root.replaceChildren(
      Object.assign(document.createElement("p"), { className: "loading", textContent: t.start.loading }),
    );
    const obstacle = await loadEngine();
    if (obstacle) {
      root.replaceChildren(explanation(obstacle));
      return;
    }
    // The page's modules ask the engine for its keys and rule sets as they load.
    const { showPage } = await import("./shell/App");
    root.replaceChildren();
    showPage(root);
  } catch (error) {
    root.replaceChildren(paragraph(t.start.failed(error instanceof Error ? error.message : String(error))));
  }
}

watchFrame();
void start(document.getElementById("app") ?? document.body);
