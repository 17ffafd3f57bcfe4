import { accountOf, type Rule } from '../world';
import { mondayOf } from './calendar';
import { isConvertedCheck } from './reasons';
import { fateOf, type Item, type Model } from './state';

function covers({ direction = 'debit', companyId, secCode }: Rule, { ach }: Item): boolean {
  return (
    direction === ach?.direction &&
    (companyId ?? ach.companyId) === ach.companyId &&
    (secCode ?? ach.secCode) === ach.secCode
  );
}

function hasRoom(model: Model, rule: Rule, item: Item): boolean {
  const paidThisWeek = model.items.filter(
    (other) =>
      other.account === item.account &&
      covers(rule, other) &&
      fateOf(other) === 'paid' &&
      mondayOf(other.date) === mondayOf(item.date),
  );
  return item.cents <= (rule.maxAmountCents ?? Infinity) && paidThisWeek.length < (rule.maxCount ?? Infinity);
}

export function achReasons(model: Model, item: Item): string[] {
  const rules = accountOf(item.account).rules.filter((rule) => covers(rule, item));
  if (rules.some(({ action }) => action === 'block')) return ['ach_blocked'];
  if (item.ach?.direction !== 'debit' || isConvertedCheck(item)) return [];
  if (rules.length === 0) return ['ach_unauthorized'];
  return rules.some((rule) => hasRoom(model, rule, item)) ? [] : ['ach_over_limit'];
}
