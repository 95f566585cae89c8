import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../text";

type Tab = keyof typeof t.more.tabs;

/** The parts of a "More" panel. The tabs are at its foot, where they stay put as it grows upwards. */
export function Tabs({ parts }: { parts: Partial<Record<Tab, ComponentChildren>> }): JSX.Element {
  const [tab, setTab] = useState<Tab>("road");
  return (
    <div class="tabbed">
      <div class="tabs" role="group" aria-label={t.more.tabsName}>
        {(Object.keys(parts) as Tab[]).map((name) => (
          <button aria-pressed={tab === name} onClick={() => setTab(name)}>
            {t.more.tabs[name]}
          </button>
        ))}
      </div>
      <div class="tab-part">{parts[tab]}</div>
    </div>
  );
}
