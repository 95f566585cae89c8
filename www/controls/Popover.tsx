// A button that opens a panel beside it. The road keeps running and stays usable meanwhile.
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { t } from "../text";

interface Props {
  label: string;
  /** Opens upwards, for a button low on the page. */
  upwards?: boolean;
  wide?: boolean;
  children: ComponentChildren;
}

function isInDialog({ target }: Event): boolean {
  return target instanceof Element && target.closest("dialog") !== null;
}

export function Popover({ label, upwards, wide, children }: Props): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const holder = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);

  // At once, or the listeners of a closed panel would swallow the next Escape.
  useLayoutEffect(() => {
    if (!isOpen) return;
    const closeIfOutside = (event: Event): void => {
      // A dialog that the panel opened gives the focus back to it.
      if (isInDialog(event)) return;
      if (holder.current && !event.composedPath().includes(holder.current)) setOpen(false);
    };
    const closeOnEscape = (event: KeyboardEvent): void => {
      if (event.key !== "Escape" || isInDialog(event)) return;
      event.stopPropagation();
      setOpen(false);
      button.current?.focus();
    };
    const stopper = new AbortController();
    for (const type of ["pointerdown", "focusin"]) document.addEventListener(type, closeIfOutside, stopper);
    document.addEventListener("keydown", closeOnEscape, stopper);
    return () => stopper.abort();
  }, [isOpen]);

  return (
    <div class="popover" ref={holder}>
      <button ref={button} aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {label}
      </button>
      {isOpen && (
        <div
          class={`panel${upwards ? " upwards" : ""}${wide ? " wide" : ""}`}
          role="group"
          aria-label={t.header.panel(label)}
        >
          {children}
        </div>
      )}
    </div>
  );
}
