// A browser's translator puts nodes of its own in the place of text nodes, and Preact would go on writing to those
// that are gone. So an element gets its own text back as soon as Preact touches it, and is then translated afresh.
import { group } from "d3-array";
import { options } from "preact";

/** Elements whose own text is out. */
const translated = new WeakSet<Node>();

/** An element's children as they were before these changes. */
function childrenBefore(parent: Node, records: MutationRecord[]): Node[] {
  return records.reduceRight<Node[]>(
    (children, { previousSibling, addedNodes, removedNodes }) => {
      const at = previousSibling ? children.indexOf(previousSibling) + 1 : 0;
      return [...children.slice(0, at), ...removedNodes, ...children.slice(at + addedNodes.length)];
    },
    [...parent.childNodes],
  );
}

/** Calls `first` before a member of this one node is used. */
function intercept(node: Node, member: string, first: () => void): void {
  const get = (): unknown => (first(), Reflect.get(node, member));
  const set = (value: unknown): boolean => (first(), Reflect.set(node, member, value));
  Object.defineProperty(node, member, { configurable: true, get, set });
}

function restoreOnUse(parent: Node, own: Node[]): void {
  const displaced = own.filter((child) => child instanceof Text && child.parentNode !== parent);
  const members = [
    ...displaced.flatMap((text) =>
      ["data", "remove", "parentNode", "nextSibling"].map((member) => [text, member] as const),
    ),
    ...["insertBefore", "moveBefore"].map((member) => [parent, member] as const),
  ];
  const restore = (): void => {
    translated.delete(parent);
    for (const [node, member] of members) Reflect.deleteProperty(node, member);
    const kept = own.filter((child) => displaced.includes(child) || parent.contains(child));
    for (const child of [...parent.childNodes]) if (!kept.includes(child)) child.remove();
    // Elements that are in place stay there, and so keep the focus.
    kept.reduceRight<Node | null>(
      (next, child) => (child.parentNode === parent ? child : parent.insertBefore(child, next)),
      null,
    );
  };
  if (displaced.length === 0) return;
  translated.add(parent);
  for (const [node, member] of members) intercept(node, member, restore);
}

function noteChanges(records: MutationRecord[]): void {
  for (const [parent, own] of group(records, ({ target }) => target)) {
    // The rule editor changes its own text nodes, and must never get the old ones back.
    if (!(parent instanceof Element) || !parent.isConnected || parent.closest(".cm-editor")) continue;
    if (!translated.has(parent)) restoreOnUse(parent, childrenBefore(parent, own));
  }
}

export function surviveTranslators(root: HTMLElement): void {
  const observer = new MutationObserver(noteChanges);
  const watch = (): void => observer.observe(root, { childList: true, subtree: true });
  watch();
  // Preact's own changes go unobserved.
  options.debounceRendering = (renderAll) =>
    queueMicrotask(() => {
      noteChanges(observer.takeRecords());
      observer.disconnect();
      try {
        renderAll();
      } finally {
        watch();
      }
    });
}
