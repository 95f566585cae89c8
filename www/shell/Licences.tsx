import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { t } from "../text";

/** The build puts the notices into the file. They are long, so they are laid out only when asked for. */
export function Licences(): JSX.Element {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <details class="licences" onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary>{t.help.licences}</summary>
      <p>{t.help.aboutLicences}</p>
      {isOpen && (
        <pre lang="en" translate={false} tabIndex={0} role="region" aria-label={t.help.licences}>
          {document.getElementById("licences")?.textContent.trim()}
        </pre>
      )}
    </details>
  );
}
