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

export class Collection<Item> {
  /** Why some pieces are only in this tab's memory. */
  readonly fault = signal<StorageFault | undefined>(undefined);
  private readonly stored = signal<Items>({});
  private readonly unstored = signal<Items<Item>>({});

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
    return Object.keys(before).some((name) => !(name in now));
  }

  update(name: string, change: (before: Item | undefined) => Item): void {
    batch(() => {
      this.refresh();
      this.unstored.value = { ...this.unstored.peek(), [name]: change(this.get(name)) };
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
