import { combine, type Doubt, type Finding } from '@/lib/formats/issue-file/detect/finding';
import { bestOf, isFigure, mentionsVoid, shareOf, sumOf } from '@/lib/formats/issue-file/detect/table/shapes';
import type { Slot } from '@/lib/formats/issue-file/detect/table/table';
import { describePlace } from '@/lib/formats/table/describe-place';

const COMPANY = /\b(?:inc|llc|llp|ltd|co|corp|company|trust|group|services?|supply|& \w+)\b/i;
const MEMO =
  /\b(?:inv|invoices?|payroll|rent|refund|payment|pmt|reimb\w*|memo|run|batch|ref|bills?|expenses?|fees?|salary|wages|misc|operating|payable|checking|monthly|week\w*|supplies|utilities)\b/i;
const CONTINUATION = /^(?:and|or|&|c\/o|attn|dba|d\/b\/a|fbo)\b|^& /i;
const ADDRESS = /^(?:\d+\s+\w.*\s\w|p\.? ?o\.? box|suite|apt\b)/i;
const NAME_LIKE = 0.6;

function written({ values }: Slot): string[] {
  return values.filter((text) => text !== '' && !mentionsVoid(text));
}

function likenessToName(text: string): number {
  const words = text.split(/\s+/);
  if (text.length < 3 || !/\p{L}{2}/u.test(text)) return 0;
  const hasLowerCaseWord = words.some((word) => /^(?!and|of|the|de|van|or)\p{Ll}/u.test(word));
  const signs = [
    [words.length > 1, 0.4],
    [COMPANY.test(text), 0.4],
    [/\d/.test(text), words.length > 1 ? -0.6 : -0.8],
    [MEMO.test(text), -0.9],
    [hasLowerCaseWord, -0.3],
  ] as const;
  return 0.8 + sumOf(signs, ([isShown, weight]) => (isShown ? weight : 0));
}

/** About 1.2 for a place full of names, and under `NAME_LIKE` for memos and references. */
function nameScore(slot: Slot): number {
  const texts = written(slot);
  const isConstant = texts.length > 2 && new Set(texts).size === 1;
  return sumOf(texts, likenessToName) / Math.max(1, texts.length) - (isConstant ? 0.5 : 0);
}

function payeeScore(slot: Slot): number {
  const { name, values } = slot;
  const score = nameScore(slot) * Math.sqrt(shareOf(values, (text) => text !== ''));
  if (name?.meaning === 'payee') return 2 + name.strength + 2 * score;
  const isVague = !name?.meaning || (name.meaning === 'notes' && name.strength === 1);
  return isVague && written(slot).length > 0 ? score : -Infinity;
}

function doubtPayee(payee: Slot, rivals: readonly Slot[]): Doubt {
  const label = (slot: Slot): string => `In ${describePlace(slot.at)} (${written(slot)[0] ?? 'blank'})`;
  const others = rivals.map((rival) => ({
    label: label(rival),
    patch: { fields: { payee: rival.at, notes: payee.at } },
  }));
  const none = {
    label: 'The file has no payee',
    patch: { fields: { payee: undefined, payeeLine2: undefined } },
  };
  return { id: 'payee', text: 'Where is the payee?', proposed: label(payee), others: [...others, none] };
}

/** Text after the payee may be its second line, its address or a memo, even in a column called `Name 2`. */
function findSequel(slot: Slot): Finding {
  const texts = written(slot);
  const labels = { payeeLine2: 'The second line of the payee', payeeAddress: 'The address', notes: 'A note' };
  const isSparse = shareOf(slot.values, (text) => text === '') >= 0.5;
  const isLine =
    slot.name?.meaning === 'payeeLine2' ||
    texts.some((text) => CONTINUATION.test(text)) ||
    (isSparse && nameScore(slot) > 1);
  const isAddress = shareOf(texts, (text) => ADDRESS.test(text)) >= 0.5;
  const field = isLine ? 'payeeLine2' : isAddress ? 'payeeAddress' : 'notes';
  const patch = { fields: { [field]: slot.at } };
  if (texts.length === 0 || (field === 'notes' && texts.every((text) => likenessToName(text) < NAME_LIKE)))
    return { patch, doubts: [] };
  const others = (['payeeLine2', 'payeeAddress', 'notes'] as const)
    .filter((other) => other !== field)
    .map((other) => ({ label: labels[other], patch: { fields: { [field]: undefined, [other]: slot.at } } }));
  const text = `What is "${texts[0] ?? ''}", in ${describePlace(slot.at)}?`;
  return { patch, doubts: [{ id: 'after-payee', text, proposed: labels[field], others }] };
}

/** Signs that another field, with no gap to show for it, has been taken in at one end of the payee. */
function doubtEdges(payee: Slot): Doubt[] {
  const names = [...new Set(written(payee))];
  const isShared = (part: (name: string) => string): boolean =>
    names.length > 2 && new Set(names.map(part)).size === 1;
  const hasCode =
    shareOf(names, (name) => /\p{L}\d|\d\p{L}{3}|^\S*\d\S* |^\p{Lu}{2,}\p{Ll}{2}/u.test(name)) > 0.5;
  const isMixed = names.some((name) => /\S {2,}\S|^V\p{Lu}\p{Ll}| V$|\p{Ll}V$/u.test(name));
  const hasFewInitials = names.length > 5 && new Set(names.map((name) => name[0])).size <= 2;
  const isSuspect =
    hasCode ||
    isMixed ||
    isShared((name) => name.slice(0, names.length > 3 ? 1 : 2)) ||
    hasFewInitials ||
    isShared((name) => name.slice(-2));
  const text = `Check that there is nothing but the payee in ${describePlace(payee.at)}.`;
  return 'start' in payee.at && isSuspect ? [{ id: 'payee-edges', text }] : [];
}

function findNamed(slots: readonly Slot[], meaning: 'payeeAddress' | 'notes'): Partial<Finding> {
  const slot = bestOf(slots, ({ name }) => (name?.meaning === meaning ? name.strength : -Infinity));
  return slot ? { patch: { fields: { [meaning]: slot.at } } } : {};
}

/** Finds the payee, and the notes and address that stand near it. */
export function findPayee(slots: readonly Slot[]): Finding {
  const texts = slots.filter(
    (slot) => slot.name?.meaning ?? written(slot).some((text) => /\p{L}{2}/u.test(text) && !isFigure(text)),
  );
  // A first line comes before its second, so of two that are alike the earlier wins.
  const best = bestOf(texts, (slot) => payeeScore(slot) - 0.15 * texts.indexOf(slot) * (slot.name ? 0 : 1));
  const payee = best && payeeScore(best) >= 0.25 ? best : undefined;
  const rest = texts.filter((slot) => slot !== payee);
  const unnamed = rest.filter((slot) => !slot.name?.meaning && written(slot).some((text) => text.length > 3));
  const notes = combine(
    unnamed[0] && !unnamed[0].name ? { patch: { fields: { notes: unnamed[0].at } } } : {},
    findNamed(rest, 'notes'),
  );
  if (!payee) {
    const [stray] = unnamed;
    if (!stray) return notes;
    const others = [{ label: 'Yes', patch: { fields: { payee: stray.at, notes: undefined } } }];
    const text = `Is "${written(stray)[0] ?? ''}", in ${describePlace(stray.at)}, the payee?`;
    return combine(notes, { doubts: [{ id: 'payee', text, proposed: 'No', others }] });
  }
  const isNamed = payee.name?.meaning === 'payee';
  const next = texts[texts.indexOf(payee) + 1];
  const sequel =
    rest.find(({ name }) => name?.meaning === 'payeeLine2') ??
    (next && unnamed.includes(next) && !(isNamed && next.name) ? next : undefined);
  const after = sequel && findSequel(sequel);
  const isTaken = (slot: Slot): boolean => slot === sequel && after?.patch.fields?.notes === undefined;
  const least = isNamed ? payeeScore(payee) - 0.9 : NAME_LIKE;
  const rivals = rest.filter(
    (slot) => !isTaken(slot) && payeeScore(slot) >= least && slot.values.join() !== payee.values.join(),
  );
  const isWeak = isNamed
    ? written(payee).length > 0 && nameScore(payee) < 0.2
    : payeeScore(payee) < 0.85 || payee.name !== null;
  return combine(
    sequel && notes.patch.fields?.notes === sequel.at ? {} : notes,
    after ?? {},
    { doubts: doubtEdges(payee) },
    findNamed(rest, 'payeeAddress'),
    {
      patch: { fields: { payee: payee.at } },
      doubts: rivals.length > 0 || isWeak ? [doubtPayee(payee, rivals.slice(0, 3))] : [],
    },
  );
}
