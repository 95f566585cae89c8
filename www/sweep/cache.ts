/** Texts by key, up to a number of characters in all. What was used least recently goes first. */
export class Cache {
  private readonly entries = new Map<string, string>();
  private characters = 0;

  constructor(private readonly capacity: number) {}

  get(key: string): string | undefined {
    const value = this.entries.get(key);
    if (value !== undefined) this.set(key, value);
    return value;
  }

  set(key: string, value: string): void {
    this.remove(key);
    this.entries.set(key, value);
    this.characters += key.length + value.length;
    for (const oldest of this.entries.keys()) {
      if (this.characters <= this.capacity) break;
      this.remove(oldest);
    }
  }

  private remove(key: string): void {
    const value = this.entries.get(key);
    if (value !== undefined) this.characters -= key.length + value.length;
    this.entries.delete(key);
  }
}
