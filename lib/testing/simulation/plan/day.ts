import type { Random } from '@/lib/demo/simulation/random';
import { type Check, checkOf, type Model, statusOf } from '../model/state';
import { type Account, ACCOUNTS } from '../world';

/** Planning looks at the model to find something worth doing, and never at the product. */
export interface Day {
  date: string;
  random: Random;
  model: Model;
}

/** Every limit and threshold is $2,500.00, so amounts fall on it and a cent to either side. */
export const AMOUNTS = [1_000, 4_217, 4_217, 86_050, 86_050, 249_999, 250_000, 250_001];
export const PAYEES = ['Smith & Sons', 'John Doe', 'Harbor Freight Lines'];

export const CHECK_ACCOUNTS = ACCOUNTS.filter(({ checkService }) => checkService !== 'off');

function checksOf({ model }: Day, { number }: Account): Check[] {
  return [...model.checks.values()].filter(({ account }) => account === number);
}

/** The latest only, so that rows and items keep meeting however long the run is. */
export function recentChecks(day: Day, account: Account, ...statuses: string[]): Check[] {
  const recent = checksOf(day, account).slice(-30);
  return statuses.length > 0
    ? recent.filter((check) => statuses.includes(statusOf(day.model, check)))
    : recent;
}

/** Takes a number that nothing has used. */
export function newSerial(day: Day, account: Account): number {
  const serial = 1001 + checksOf(day, account).length;
  return checkOf(day.model, { account: account.number, serial }).serial;
}

export function times<Value>(count: number, make: () => Value): Value[] {
  return Array.from({ length: count }, make);
}
