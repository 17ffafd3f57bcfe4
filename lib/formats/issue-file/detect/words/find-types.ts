import type { DateFitter } from '@/lib/formats/issue-file/detect/figures/date-fit';
import { combine, type Doubt, type Finding } from '@/lib/formats/issue-file/detect/finding';
import {
  commonest,
  isEmptyFigure,
  mentionsVoid,
  shareOf,
} from '@/lib/formats/issue-file/detect/table/shapes';
import type { Slot } from '@/lib/formats/issue-file/detect/table/table';
import { describePlace } from '@/lib/formats/table/describe-place';
import { type Condition, normalizeCode } from '@/lib/formats/table/structure';
import { findTypeColumn, mapTypeColumn } from './type-column';

const ACTION_CODES = { add: ['A', 'ADD', ''], delete: ['D', 'DELETE', 'DEL'] };
const HARMLESS = /^(?:USD?|\d+|\W?)$/;

interface Amounts {
  slot: Slot;
  cents: readonly (number | null)[];
}

export interface Types extends Finding {
  /** The places that hold codes or a void date, and so no name. */
  used: Slot[];
}

function isActionColumn({ values, name }: Slot): boolean {
  const codes = values.map(normalizeCode);
  const isAll = codes.every((code) => ACTION_CODES.add.includes(code) || ACTION_CODES.delete.includes(code));
  return (
    isAll &&
    codes.some((code) => code.startsWith('A')) &&
    (!name || name.meaning === 'action' || name.meaning === 'type')
  );
}

function isVoidDate({ values, name }: Slot, dates: DateFitter): boolean {
  const written = values.filter((text) => !isEmptyFigure(text));
  if (!written.every((text) => dates.read(text, 'mdy') ?? dates.read(text, 'ymd') ?? dates.read(text, 'dmy')))
    return false;
  return name ? name.meaning === 'voidDate' : written.length > 0 && written.length < values.length;
}

function voidsWhen(condition: Condition, question: string | null): Finding {
  const others = [{ label: 'No', patch: { voidWhen: [] } }];
  const doubts = question === null ? [] : [{ id: 'void-mark', text: question, proposed: 'Yes', others }];
  return { patch: { voidWhen: [condition] }, doubts };
}

/** Without a type code, systems mark a void by a date, by the word in a memo or payee, or by a zero amount. */
function findVoidMark(
  slots: readonly Slot[],
  voidDate: Slot | undefined,
  amounts: Amounts,
  { isVoid, hasType }: { isVoid: readonly boolean[]; hasType: boolean },
): Partial<Finding> {
  const marksMore = (values: readonly string[], test: (text: string) => boolean): boolean =>
    values.some((text, index) => !isVoid[index] && test(text));
  if (
    voidDate &&
    (isVoid.includes(true) ? marksMore(voidDate.values, (text) => !isEmptyFigure(text)) : true)
  ) {
    const values = [...new Set(['', ...voidDate.values.filter(isEmptyFigure)])];
    const question = voidDate.name ? null : `Does a date in ${describePlace(voidDate.at)} mark a void?`;
    if (!voidDate.values.every(isEmptyFigure))
      return voidsWhen({ at: voidDate.at, test: 'not_equals', values }, question);
  }
  const worded = slots.find(({ values }) => marksMore(values, mentionsVoid));
  if (worded) {
    const marked = worded.values.filter(mentionsVoid);
    const isPlain = worded.values.every(
      (text, index) => !mentionsVoid(text) || /^\W*void(?:ed)?\W*$/i.test(text) || !amounts.cents[index],
    );
    const question = isPlain
      ? null
      : `Does "${marked[0] ?? ''}", in ${describePlace(worded.at)}, mark a void?`;
    const test = marked.every((text) => /^void/i.test(text)) ? 'starts_with' : 'contains';
    const catchesOthers = worded.values.some(
      (text) => !mentionsVoid(text) && (test === 'contains' ? /void/i : /^void/i).test(text),
    );
    const exact: Condition = { at: worded.at, test: 'equals', values: [...new Set(marked)].slice(0, 20) };
    return voidsWhen(catchesOthers ? exact : { at: worded.at, test, values: ['VOID'] }, question);
  }
  // Where a code says that the check is issued, a missing amount is a fault for the reader to report.
  const hasZero = !hasType && marksMore(amounts.slot.values, isEmptyFigure);
  return hasZero
    ? voidsWhen({ at: amounts.slot.at, test: 'is_zero' }, 'Is a check with no amount a void?')
    : {};
}

function findSigns({ cents }: Amounts, isVoid: readonly boolean[]): Partial<Finding> {
  const isNegative = cents.map((amount) => (amount ?? 0) < 0);
  if (!isNegative.includes(true)) return {};
  if (isNegative.every((negative, index) => !negative || isVoid[index]))
    return { patch: { negativeAmounts: 'void' } };
  const labels = {
    void: 'A void',
    issue: 'An issued check, shown as money paid out',
    reject: 'A mistake: refuse the file',
  };
  const proposed = cents.every((amount, index) => (amount ?? 0) <= 0 || isVoid[index]) ? 'issue' : 'void';
  const others = (['void', 'issue', 'reject'] as const)
    .filter((meaning) => meaning !== proposed)
    .map((meaning) => ({ label: labels[meaning], patch: { negativeAmounts: meaning } }));
  const doubt = {
    id: 'negative-amounts',
    text: 'What is a negative amount?',
    proposed: labels[proposed],
    others,
  };
  return { patch: { negativeAmounts: proposed }, doubts: [doubt] };
}

/** A short code that nothing explains might be this layout's way of marking a void. */
function doubtUnexplained(slots: readonly Slot[], hasType: boolean, hasVoids: boolean): Doubt[] {
  const suspect = slots.find(({ values, name }) => {
    const codes = [...new Set(values.map(normalizeCode))];
    const isNamedType =
      name?.meaning === 'type' || name?.meaning === 'action' || name?.meaning === 'voidFlag';
    if (
      codes.some(
        (code) =>
          /^(?:CANCEL|STOP|REVERS|SPOIL|DELETE)(?:L?ED|PED|AL)?\b/.test(code) && name?.meaning !== 'payee',
      )
    )
      return true;
    if (name?.meaning && !isNamedType) return false;
    if (codes.length === 1)
      return (
        !hasType &&
        (isNamedType || (!name && codes.join().length <= 3)) &&
        !HARMLESS.test(codes.join()) &&
        !/CHECK|CHEQUE/.test(codes.join())
      );
    if (isNamedType) return !hasVoids && !codes.every((code) => /CHECK|CHEQUE|PAYMENT|PMT|^$/.test(code));
    const usual = commonest(values);
    if (
      codes.length <= 3 &&
      codes.length < values.length &&
      !codes.some((code) => /[A-Z]{3}/.test(code) || code.includes('/'))
    )
      return !hasVoids || codes.every((code) => code.length <= 3);
    return (
      codes.every((code) => code.length <= 3) ||
      (!hasVoids &&
        codes.length === 2 &&
        codes.every((code) => !code.includes(' ')) &&
        shareOf(values, (text) => text === usual) > 0.5)
    );
  });
  if (!suspect) return [];
  const usual = commonest(suspect.values);
  const code = suspect.values.find((text) => text !== usual && text !== '') ?? usual ?? '';
  const voidWhen: Condition[] = [{ at: suspect.at, test: 'equals', values: [code] }];
  const text = `Does "${code}", in ${describePlace(suspect.at)}, mark a void?`;
  return [{ id: 'unexplained-code', text, proposed: 'No', others: [{ label: 'Yes', patch: { voidWhen } }] }];
}

/** Works out which rows are voids, stops and deletions, from the places that hold no figure of the check. */
export function findTypes(slots: readonly Slot[], amounts: Amounts, dates: DateFitter): Types {
  const column = findTypeColumn(slots);
  const action = column && slots.find((slot) => slot !== column.slot && isActionColumn(slot));
  const voidDate = slots.find((slot) => slot !== column?.slot && isVoidDate(slot, dates));
  const used = [column?.slot, action, voidDate].filter((slot) => slot !== undefined);
  const rest = slots.filter((slot) => !used.includes(slot));
  const isVoid = amounts.cents.map((_, index) => (column?.types[index] ?? 'issue') !== 'issue');
  const mark = findVoidMark(rest, voidDate, amounts, { isVoid, hasType: column !== undefined });
  const unexplained = rest.filter(({ at }) => at !== mark.patch?.voidWhen?.[0]?.at);
  const finding = combine(
    column ? mapTypeColumn(column) : {},
    action ? { patch: { fields: { action: action.at }, actionCodes: ACTION_CODES } } : {},
    voidDate ? { patch: { fields: { voidDate: voidDate.at } } } : {},
    mark,
    findSigns(amounts, isVoid),
    { doubts: doubtUnexplained(unexplained, column !== undefined, isVoid.includes(true)) },
  );
  return { ...finding, used };
}
