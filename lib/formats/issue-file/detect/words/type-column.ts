import type { Doubt, Finding } from '@/lib/formats/issue-file/detect/finding';
import { bestOf, countEach, shareOf } from '@/lib/formats/issue-file/detect/table/shapes';
import type { Slot } from '@/lib/formats/issue-file/detect/table/table';
import { describePlace } from '@/lib/formats/table/describe-place';
import type { RowType } from '@/lib/formats/issue-file/record';
import { normalizeCode } from '@/lib/formats/table/structure';
import { companionsOf, type Meanings, meaningsOf } from './code-meanings';

const MOST_CODES = 8;
const LONGEST_UNKNOWN = 3;

const TYPE_NAMES: Record<RowType, string> = {
  issue: 'An issued check',
  void: 'A void',
  stop: 'A stop payment',
  cleared: 'A check that has cleared',
  delete_issue: 'Delete the issued check',
  delete_void: 'Undo the void',
};

/** A place that may hold the type of each row. */
export interface TypeColumn {
  slot: Slot;
  meanings: Map<string, Meanings>;
  /** The likeliest type of each row. */
  types: RowType[];
  score: number;
}

function isNamedType({ name }: Slot): boolean {
  return name?.meaning === 'type' || name?.meaning === 'voidFlag' || name?.meaning === 'action';
}

function weigh(slot: Slot, known: readonly (Meanings | null)[], counts: ReadonlyMap<string, number>): number {
  const codes = [...counts.keys()];
  const isSure = (type: RowType): boolean =>
    known.some((meanings) => meanings?.length === 1 && meanings[0] === type);
  const isAllKnown = known.every((meanings) => meanings !== null);
  const bonus = isNamedType(slot) ? 0.5 : 0;
  if (isSure('void')) return codes.length > 1 ? 6 + bonus : 2.5;
  if (slot.name?.meaning === 'voidFlag') return 4;
  if (slot.name && !isNamedType(slot)) return 0;
  if (codes.length === 1)
    return isSure('issue') && !/^(?:0*|\+|NO?)$/.test(codes.join()) ? (codes[0] === 'A' ? 1 : 2) + bonus : 0;
  if (isAllKnown) return (codes.includes('A') ? 1.5 : 3) + bonus;
  // Of two short codes that nobody knows, the rare one is most often the void.
  const rarest = Math.min(...counts.values()) / slot.values.length;
  const isFlag =
    codes.length === 2 &&
    (rarest <= 0.4 || isNamedType(slot)) &&
    codes.every((code) => /^(?:\d{0,3}|.)$/.test(code));
  return isFlag ? 2.2 + bonus : isNamedType(slot) && isSure('issue') ? 1 : 0;
}

function consider(slot: Slot): TypeColumn[] {
  const codes = slot.values.map(normalizeCode);
  const counts = countEach(codes);
  if (counts.size > MOST_CODES || codes.some((code) => !/^\P{C}{0,40}$/u.test(code))) return [];
  const isVoidFlag = slot.name?.meaning === 'voidFlag';
  const known = [...counts.keys()].map((code) => meaningsOf(code, counts, isVoidFlag));
  // Free text that says VOID in one row is a memo or a payee, and other rows will bring other text.
  const isFreeText = [...counts.keys()].some(
    (code, index) => code.length > (known[index] ? 12 : LONGEST_UNKNOWN),
  );
  if (!isNamedType(slot) && (isFreeText || slot.name?.meaning)) return [];
  const hasIssue = known.some((meanings) => meanings?.[0] === 'issue');
  const hasVoid = known.some((meanings) => meanings?.[0] === 'void');
  const usual = bestOf(counts, ([, count]) => count)?.[0];
  const meanings = new Map(
    [...counts.keys()].map((code, index): [string, Meanings] => {
      const isIssue = hasVoid || code.length > LONGEST_UNKNOWN || (!hasIssue && code === usual);
      return [code, known[index] ?? (isIssue ? ['issue', 'void', 'stop'] : ['void', 'issue', 'stop'])];
    }),
  );
  const types = codes.map((code) => meanings.get(code)?.[0] ?? 'issue');
  const score = weigh(slot, known, counts);
  return score > 0 ? [{ slot, meanings, types, score }] : [];
}

export function findTypeColumn(slots: readonly Slot[]): TypeColumn | undefined {
  return bestOf(slots.flatMap(consider), ({ score }) => score);
}

function toTypeCodes(types: ReadonlyMap<string, RowType>): Partial<Record<RowType, string[]>> {
  const typeCodes: Partial<Record<RowType, string[]>> = {};
  for (const [code, type] of types) (typeCodes[type] ??= []).push(code);
  for (const [type, codes] of Object.entries(companionsOf([...types.keys()])) as [RowType, string[]][]) {
    const unseen = codes.filter((code) => !types.has(code));
    if (unseen.length > 0) (typeCodes[type] ??= []).push(...unseen);
  }
  return typeCodes;
}

/** A code that this file lacks is refused in a later one, since nothing says what it would mean. */
export function mapTypeColumn({ slot, meanings, types }: TypeColumn): Finding {
  const likeliest = new Map([...meanings].map(([code, [type]]) => [code, type]));
  const issueCodes = [...countEach(slot.values.map((text) => normalizeCode(text).replace(/^0+$/, '0')))]
    .filter(([code]) => code.length <= 2 && likeliest.get(code) === 'issue')
    .sort((one, other) => other[1] - one[1])
    .map(([code]) => code);
  const doubts = [...meanings].flatMap(([code, [type, ...rest]]): Doubt[] => {
    // A whole file of voids is rarer than a constant that happens to be a V.
    const isLone = type !== 'issue' && shareOf(types, (each) => each === 'issue') === 0 && code.length < 4;
    // Two short codes for the same thing suggest that one of them means something else here.
    const isSecondCode =
      type === 'issue' && issueCodes.length > 1 && code !== issueCodes[0] && issueCodes.includes(code);
    const rivals: RowType[] = rest.length > 0 ? rest : isLone ? ['issue'] : isSecondCode ? ['void'] : [];
    const others = rivals.map((rival) => ({
      label: TYPE_NAMES[rival],
      patch: { typeCodes: toTypeCodes(new Map([...likeliest, [code, rival]])) },
    }));
    const text = `What does "${code}" mean in ${describePlace(slot.at)}?`;
    return others.length > 0 ? [{ id: `type-code-${code}`, text, proposed: TYPE_NAMES[type], others }] : [];
  });
  return {
    patch: { fields: { type: slot.at }, typeCodes: toTypeCodes(likeliest), unknownTypes: 'reject' },
    doubts,
  };
}
