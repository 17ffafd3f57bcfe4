import type { Row, SentItem } from '../steps';
import type { Client } from '../world';

/** What the client says of a check. It is replaced, and never changed in place. */
export interface Entry {
  state: 'issued' | 'void' | 'stopped' | 'cleared';
  wasIssued: boolean;
  cents: number;
  date: string | null;
  payee: string | null;
}

export interface Check {
  account: string;
  serial: number;
  entry?: Entry;
  /** Those that no back-out has undone, the oldest first. A change by hand has no file. */
  changes: { file?: string; before?: Entry }[];
  /** The latest change by hand that had to wait. */
  request?: Request;
}

export interface IssueFile {
  name: string;
  client: Client;
  rows: Row[];
  status: string;
  /** For each row, `applied` or the reason for which it was skipped. */
  results?: string[];
  backOut?: { state: string; undoneCount?: number; keptCount?: number };
}

export interface Request {
  kind: 'upload' | 'manual_issue' | 'pay_decision';
  cents: number;
  state: 'pending' | 'approved' | 'rejected' | 'lapsed';
  /** Gives the code of a refusal, if the work can no longer be done. */
  approve(): unknown;
  reject?(): void;
}

export interface Exception {
  reasons: string[];
  /** The item has since matched, and its reasons no longer hold. */
  answered: boolean;
  state: 'open' | 'awaiting_approval' | 'decided' | 'defaulted' | 'resolved';
  decision: 'pay' | 'return' | null;
  returnReason: string | null;
  deadline: number;
  late: boolean;
  final: boolean;
  request?: Request;
}

export interface Item extends SentItem {
  key: string;
  file: string;
  /** As it came, before any correction. */
  sent: SentItem;
  result?: 'matched' | 'exception' | 'unknown_account' | 'no_service' | 'repeat' | 'backed_out';
  repeats?: Item;
  exception?: Exception;
}

export interface Model {
  now: number;
  closedDays: string[];
  checks: Map<string, Check>;
  issueFiles: IssueFile[];
  itemFiles: { name: string; sent: SentItem[]; status: string }[];
  items: Item[];
  requests: Request[];
}

export function emptyModel(now: number): Model {
  return { now, closedDays: [], checks: new Map(), issueFiles: [], itemFiles: [], items: [], requests: [] };
}

export function checkOf(model: Model, { account, serial }: { account: string; serial: number }): Check {
  const key = `${account}/${serial}`;
  if (!model.checks.has(key)) model.checks.set(key, { account, serial, changes: [] });
  return model.checks.get(key);
}

export function fateOf({ result, exception }: Item): 'paid' | 'returned' | 'pending' | 'ignored' {
  if (!exception) return result === 'matched' ? 'paid' : 'ignored';
  if (exception.final) return exception.decision === 'pay' ? 'paid' : 'returned';
  return exception.state === 'decided' && exception.decision === 'pay' ? 'paid' : 'pending';
}

export function isUndecided({ exception }: Item): boolean {
  return exception?.state === 'open' || exception?.state === 'awaiting_approval';
}

export function isDuplicate({ exception }: Item): boolean {
  return exception.reasons.includes('duplicate_paid') && !exception.answered;
}

/** The items that hold a check's number: those that are paid, and those that may yet be. */
export function claimsOn(model: Model, { account, serial }: Check): Item[] {
  return model.items.filter(
    (item) =>
      item.serial === serial && item.account === account && ['paid', 'pending'].includes(fateOf(item)),
  );
}

export function isPresented(model: Model, check: Check): boolean {
  return check.entry?.state === 'cleared' || claimsOn(model, check).length > 0;
}

export function statusOf(model: Model, check: Check): string | undefined {
  const fates = claimsOn(model, check).map(fateOf);
  if (check.entry?.state === 'cleared' || fates.includes('paid')) return 'paid';
  return fates.length > 0 ? 'exception' : check.entry?.state;
}

export function sumOf(things: { cents: number }[]): number {
  return things.reduce((total, { cents }) => total + cents, 0);
}
