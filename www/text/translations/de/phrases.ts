// Pieces that several parts of the German text use.
export const locale = "de-DE";
export const counted = (count: number, one: string, many: string): string => `${count} ${count === 1 ? one : many}`;
export const cars = (count: number): string => counted(count, "Auto", "Autos");
export const roughly = (amount: string, isRounded: boolean): string => (isRounded ? `etwa ${amount}` : amount);
export const carsLose = (loss: string, isRounded: boolean): string =>
  `Die Autos verlieren ${roughly(loss, isRounded)} Tempo.`;
export const side = (isLeft: boolean): string => (isLeft ? "links" : "rechts");
export const quotedList = (names: string[]): string =>
  new Intl.ListFormat(locale).format(names.map((name) => `„${name}“`));
export const list = (items: string[]): string => new Intl.ListFormat(locale).format(items);
