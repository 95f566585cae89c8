// Pieces of work by name, which all tabs share. A tab writes only the pieces that it changed, on top of what is stored now.
import { batch, signal } from "@preact/signals";

export type Items<Item = unknown> = Record<string, Item>;
export type StorageFault = "full" | "blocked";

/** How a collection lies in the browser's storage. */
export interface Layout {
  read(): Items;
  /** Throws if the browser refuses. */
  write(items: Items): void;
}

/** For so long after a write, another tab may not have seen it, and write over it. */
const CROSSING_MS = 10_000;

export class Collection<Item> {
  /** Why some pieces are only in this tab's memory. */
  readonly fault = signal<StorageFault | undefined>(undefined);
  private readonly stored = signal<Items>({});
  private readonly unstored = signal<Items<Item>>({});
  /** When this tab last changed each piece. */
  private readonly changedAt = new Map<string, number>();

  constructor(
    private readonly layout: Layout,
    /** What fails this, because something else wrote it, is passed over but left in storage. */
    readonly isItem: (value: unknown) => value is Item,
  ) {
    this.refresh();
  }

  get(name: string): Item | undefined {
    const value = this.unstored.value[name] ?? this.stored.value[name];
    return this.isItem(value) ? value : undefined;
  }

  all(): Items<Item> {
    const entries = Object.entries({ ...this.stored.value, ...this.unstored.value });
    return Object.fromEntries(entries.filter((entry): entry is [string, Item] => this.isItem(entry[1])));
  }

  unstoredNames(): string[] {
    return Object.keys(this.unstored.value);
  }

  /** Takes up what other tabs have stored. Tells whether they removed something. */
  refresh(): boolean {
    const before = this.stored.peek();
    const now = this.layout.read();
    if (JSON.stringify(before) !== JSON.stringify(now)) this.stored.value = now;
    const gone = Object.entries(before).filter(([name]) => !(name in now));
    // A fresh start leaves nothing. Otherwise two writes have crossed, and this tab's piece must be stored again.
    const crossed = gone.filter(
      (entry): entry is [string, Item] =>
        Object.keys(now).length > 0 && this.isFresh(entry[0]) && this.isItem(entry[1]),
    );
    if (crossed.length > 0) this.unstored.value = { ...Object.fromEntries(crossed), ...this.unstored.peek() };
    return gone.length > crossed.length;
  }

  private isFresh(name: string): boolean {
    return Date.now() - (this.changedAt.get(name) ?? -Infinity) < CROSSING_MS;
  }

  update(name: string, change: (before: Item | undefined) => Item): void {
    batch(() => {
      this.refresh();
      this.unstored.value = { ...this.unstored.peek(), [name]: change(this.get(name)) };
      this.changedAt.set(name, Date.now());
      this.store();
    });
  }

  /** Tries to store what is only in memory. */
  store(): void {
    if (this.unstoredNames().length === 0) return;
    try {
      this.layout.write({ ...this.layout.read(), ...this.unstored.peek() });
      this.unstored.value = {};
      this.fault.value = undefined;
    } catch (error) {
      this.fault.value = error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "blocked";
    }
    this.refresh();
  }

  clear(): void {
    this.unstored.value = {};
    this.fault.value = undefined;
    if (Object.keys(this.layout.read()).length > 0) this.layout.write({});
    this.refresh();
  }
}
