import { effect } from "@preact/signals";
import { type JSX, render } from "preact";
import { knownLanguage, linkedLanguage } from "../state/language";
import { followAddressBar, isEmbedded, link, view } from "../state/link";
import { crash, notices, report } from "../state/messages";
import { isPrinting } from "../state/preferences";
import { followOtherTabs } from "../state/work";
import { languages, t } from "../text";
import { Compare } from "../views/compare/Compare";
import { Explore } from "../views/explore/Explore";
import { Figures } from "../views/figures/Figures";
import { Lessons } from "../views/lessons/Lessons";
import { Rules } from "../views/rules/Rules";
import { Header } from "./Header";
import { shareKeysWithHost } from "./hostKeys";
import { Crash, Messages } from "./Messages";
import { MyWorkButton, MyWorkDialog } from "./MyWork";
import { OpenInFull } from "./OpenInFull";
import { acceptDroppedScenes } from "./scenes";
import { surviveTranslators } from "./translators";

const VIEWS: Partial<Record<string, () => JSX.Element | null>> = {
  compare: Compare,
  lessons: Lessons,
  rules: Rules,
  figures: Figures,
};

function EmbedCredit(): JSX.Element {
  return (
    <footer>
      {["lessons", "rules"].includes(view.value) && <MyWorkButton />}
      <h1>
        <OpenInFull />
      </h1>
    </footer>
  );
}

function App(): JSX.Element {
  const View = VIEWS[view.value] ?? Explore;
  return (
    <div class={`page${isEmbedded.value ? " embedded" : ""}`}>
      {!isEmbedded.value && <Header />}
      <View />
      {isEmbedded.value && <EmbedCredit />}
      <Messages />
      <MyWorkDialog />
    </div>
  );
}

function followLinkedLanguage(): void {
  link.subscribe(({ extras: { lang }, arrived }) => {
    if (!lang) return;
    if (knownLanguage(lang)) linkedLanguage.value = lang;
    else if (arrived) notices.value = [t.preferences.unknownLanguage(lang, [...languages.keys()].join(", "))];
  });
}

export function showPage(root: HTMLElement): void {
  addEventListener("error", ({ error }) => {
    if (error) report(error);
  });
  addEventListener("unhandledrejection", ({ reason }) => report(reason));
  for (const type of ["beforeprint", "afterprint"])
    addEventListener(type, () => (isPrinting.value = type === "beforeprint"));
  followAddressBar();
  followLinkedLanguage();
  followOtherTabs();
  shareKeysWithHost();
  acceptDroppedScenes();
  const titles: Partial<Record<string, string>> = t.header.titles;
  effect(() => void (document.title = `twolane · ${titles[view.value] ?? ""}`));
  render(<App />, root);
  surviveTranslators(root);
  // Taking the page down would call the broken engine again, so it is only taken out of sight.
  effect(() => {
    if (!crash.value) return;
    const replacement = document.createElement("div");
    root.replaceWith(replacement);
    render(<Crash />, replacement);
  });
}
