const NUMBER = /^(?:="|')?[-+(]?\s*(?:US\$|USD|\$)?\s*[-(]?\s*[\d.,][\d.,'’\s-]*\)?(?:\s*(?:USD|\$))?"?$/i;
const SEPARATED_DATE = /^(?:[a-z]{3,9},? )?\d{1,4}[/.-]\d\d?[/.-]\d{1,4}(?:[T ,][\d :.+apmz-]*)?$/i;
const MONTH_NAME = /\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\b|\d[a-z]{3}\d/i;
const LONGEST_FIGURE = 40;

/** A number, an amount or a date, in any spelling. */
export function isFigure(text: string): boolean {
  if (text.length > LONGEST_FIGURE || !/\d/.test(text)) return false;
  if (NUMBER.test(text) || SEPARATED_DATE.test(text)) return true;
  return MONTH_NAME.test(text) && /^(?:[a-z]+,? )?(?:\d+\W*[a-z]+|[a-z]+\W*\d+[a-z]*)\W*\d+$/i.test(text);
}

export function isDigit(character: string | undefined): boolean {
  return character !== undefined && character >= '0' && character <= '9';
}

/** Blank, or the zeros with which a figure is left empty. */
export function isEmptyFigure(text: string): boolean {
  return /^[0\s/.,$-]*$/.test(text);
}

export function mentionsVoid(text: string): boolean {
  return /(?<![a-z])void(?:ed)?(?![a-z])/i.test(text);
}

export function countEach<Value>(values: readonly Value[]): Map<Value, number> {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

/** The earliest wins a tie. */
export function bestOf<Item>(items: Iterable<Item>, score: (item: Item) => number): Item | undefined {
  let [best, highest]: [Item | undefined, number] = [undefined, -Infinity];
  for (const item of items) {
    const value = score(item);
    if (value > highest) [best, highest] = [item, value];
  }
  return best;
}

export function commonest<Value>(values: readonly Value[]): Value | undefined {
  return bestOf(countEach(values), ([, count]) => count)?.[0];
}

export function sumOf<Item>(items: readonly Item[], valueOf: (item: Item, index: number) => number): number {
  return items.reduce((sum, item, index) => sum + valueOf(item, index), 0);
}

export function shareOf<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  return items.filter(test).length / Math.max(1, items.length);
}
