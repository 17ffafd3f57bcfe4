import { isDeepStrictEqual } from 'node:util';
import type { Answer, StepOf } from '../steps';
import { accountOf } from '../world';
import { achReasons } from './ach';
import { lapse } from './approvals';
import { deadlineOf } from './calendar';
import { checkReasons, isConvertedCheck, originalOf } from './reasons';
import { checkOf, fateOf, isPresented, type Item, type Model } from './state';

const isSameCheck = (one: Item, other: Item) =>
  one.serial !== null && one.serial === other.serial && one.account === other.account;

function isSameItem({ sent: one }: Item, { sent: other }: Item): boolean {
  const facts = ['reference', 'account', 'serial', 'cents', 'date', 'ach'];
  return one.reference !== '' && facts.every((fact) => isDeepStrictEqual(one[fact], other[fact]));
}

/** An earlier item answers for one copy in a later file, and a further copy there is a duplicate. */
function setAside(model: Model, item: Item, file: Item[]): Item['result'] {
  const account = accountOf(item.account);
  if (!account) return 'unknown_account';
  item.repeats = model.items.find(
    (earlier) =>
      isSameItem(earlier, item) &&
      !['repeat', 'backed_out'].includes(earlier.result) &&
      !file.some(({ repeats }) => repeats === earlier),
  );
  if (item.repeats) return 'repeat';
  const isServed = item.ach ? account.achService || isConvertedCheck(item) : account.checkService !== 'off';
  return isServed ? undefined : 'no_service';
}

function registerReasons(model: Model, item: Item, served: Item[]): string[] {
  if (item.ach && !isConvertedCheck(item)) return [];
  if (item.serial === null) return checkReasons(item, undefined, false);
  const check = checkOf(model, item);
  const copies = served.filter((other) => isSameCheck(item, other));
  return checkReasons(
    item,
    check.entry,
    isPresented(model, check) || item !== originalOf(copies, check.entry),
  );
}

function match(model: Model, items: Item[]): void {
  for (const item of items) item.result = setAside(model, item, items);
  const served = items.filter(({ result }) => !result);
  const fromRegister = served.map((item) => registerReasons(model, item, served));
  model.items.push(...items);

  for (const [index, item] of served.entries()) {
    const reasons = [...fromRegister[index], ...achReasons(model, item)];
    item.result = reasons.length > 0 ? 'exception' : 'matched';
    if (reasons.length === 0) continue;
    const due = deadlineOf(model, item.date, accountOf(item.account).cutoffTime);
    item.exception = {
      reasons,
      answered: false,
      state: 'open',
      decision: null,
      returnReason: null,
      final: false,
      ...due,
    };
  }
}

export function present(model: Model, { file, items: sent }: StepOf<'present'>): Answer {
  const isResent = model.itemFiles.some(
    (one) => one.status === 'processed' && isDeepStrictEqual(one.sent, sent),
  );
  model.itemFiles.push({ name: file, sent, status: isResent ? 'rejected' : 'processed' });
  if (isResent) return { outcome: 'rejected', items: [] };

  const items = sent.map((item, index) => ({ ...item, key: `${file}:${index + 1}`, file, sent: item }));
  match(model, items);
  return { outcome: 'processed', items: items.map(({ result }: Item) => result) };
}

export function backOutItems(model: Model, { file }: StepOf<'back_out_items'>): Answer {
  const items = model.items.filter((item) => item.file === file && item.result !== 'unknown_account');
  const later = model.items.slice(model.items.findLastIndex((item) => item.file === file) + 1);
  const leansOn = (item: Item) => (other: Item) =>
    (other.result === 'repeat' && other.repeats === item) ||
    (fateOf(other) === 'pending' && item.result !== 'repeat' && isSameCheck(item, other));
  if (items.some((item) => later.some(leansOn(item)))) return { outcome: 'repeated_later' };
  if (items.some(({ exception }) => exception?.final)) return { outcome: 'has_final_outcome' };

  for (const item of items) {
    lapse(item.exception?.request);
    Object.assign(item, { result: 'backed_out', exception: undefined });
  }
  model.itemFiles.find(({ name }) => name === file).status = 'backed_out';
  return { outcome: 'backed_out' };
}
