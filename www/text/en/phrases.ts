// Pieces that several parts of the English text use.
export const counted = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;
export const quotedList = (names: string[]): string =>
  new Intl.ListFormat("en-GB").format(names.map((name) => `"${name}"`));
export const list = (items: string[]): string => new Intl.ListFormat("en-GB").format(items);
