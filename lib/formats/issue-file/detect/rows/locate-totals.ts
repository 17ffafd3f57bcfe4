import { readAmounts } from '@/lib/formats/issue-file/detect/figures/amount-fit';
import { bestOf, isDigit } from '@/lib/formats/issue-file/detect/table/shapes';
import type { Place, Table } from '@/lib/formats/issue-file/detect/table/table';
import type { Row } from '@/lib/formats/table/row';
import type { AmountFormat } from '@/lib/formats/values/notation';

const WIDEST_TOTAL = 18;

export interface TotalsPlaces {
  amount: (Place & { format: AmountFormat }) | undefined;
  count: Place | undefined;
}

function occurrences(line: string, text: string): Place[] {
  const places: Place[] = [];
  for (let from = line.indexOf(text); from >= 0; from = line.indexOf(text, from + 1)) {
    places.push({ from, to: from + text.length });
  }
  return places;
}

function withPadding(line: string, { from, to }: Place, other: Place | undefined): Place {
  const floor = Math.max(to - WIDEST_TOTAL, other && other.to <= from ? other.to : 0);
  const padding = line[from - 1] === ' ' ? ' ' : '0';
  let start = from;
  while (start > floor && line[start - 1] === padding) start--;
  return { from: start, to };
}

function locateInLine(line: string, count: number, cents: number): TotalsPlaces {
  const digits = String(cents);
  const dollars = `${digits.slice(0, -2)}.${digits.slice(-2)}`;
  const spellings = [dollars, dollars.replace(/\B(?=(\d{3})+\.)/g, ','), digits];
  const opens = ({ from }: Place): boolean => !/[1-9.,]/.test(line[from - 1] ?? '');
  const found = cents < 100 ? [] : spellings.flatMap((text) => occurrences(line, text));
  const total = found.find(opens) ?? (digits.length > 5 ? found[0] : undefined);
  const gapTo = ({ from, to }: Place): string =>
    total ? line.slice(Math.min(to, total.to), Math.max(from, total.from)) : line.slice(to);
  // A small count turns up by chance in dates and accounts, so it must stand apart, or next to the total.
  const counts = occurrences(line, String(count)).filter((place) => {
    if (!opens(place) || (total && place.from < total.to && total.from < place.to)) return false;
    const endsField = !isDigit(line[place.to]) && line[place.to] !== '.';
    const standsApart = endsField && /(?:^|[^\d/.-]|000)0*$/.test(line.slice(0, place.from));
    return (
      standsApart ||
      (total !== undefined &&
        /^[0 ]*$/.test(gapTo(place)) &&
        (place.to <= total.from || line[place.from - 1] === '0'))
    );
  });
  const counted = bestOf(counts, (place) => -gapTo(place).length);
  const format = total && line.slice(total.from, total.to).includes('.') ? 'decimal' : 'implied';
  return {
    amount: total && { ...withPadding(line, total, counted), format },
    count: counted && withPadding(line, counted, total),
  };
}

function locateInCells(
  cells: readonly string[],
  count: number,
  cents: number,
  usual: AmountFormat,
): TotalsPlaces {
  const texts = cells.map((cell) => cell.trim());
  const [amount] = ([usual, 'decimal', 'implied'] as const).flatMap((format) => {
    const from = texts.findIndex((text) => cents > 0 && readAmounts([text], format)[0] === cents);
    return from < 0 ? [] : [{ from, to: from + 1, format }];
  });
  const from = texts.findLastIndex(
    (text, index) => index !== amount?.from && /^\d+$/.test(text) && Number(text) === count,
  );
  return { amount, count: from < 0 ? undefined : { from, to: from + 1 } };
}

/** Where a row holds this count and this total, if it does. */
export function locateTotals(
  table: Table,
  { cells }: Row,
  count: number,
  cents: number,
  usual: AmountFormat,
): TotalsPlaces {
  return table.isFixed
    ? locateInLine(cells[0] ?? '', count, cents)
    : locateInCells(cells, count, cents, usual);
}
