import type { Client } from './world';

export interface Row {
  type: 'issue' | 'void' | 'stop' | 'cleared' | 'delete_issue' | 'delete_void';
  account: string;
  serial: number;
  /** Null is written as an amount that cannot be read. */
  cents: number | null;
  date: string;
  payee: string;
}

export interface SentItem {
  account: string;
  serial: number | null;
  cents: number;
  date: string;
  reference: string;
  payee: string;
  ach?: { companyId: string; secCode: string; direction: 'debit' | 'credit' };
}

/** One thing that happens at the bank. A file goes by its name, an item as `file:place`, a request by its turn. */
export type Step =
  | { kind: 'clock'; to: string; worker: 'up' | 'down' }
  | { kind: 'close_day'; date: string }
  | { kind: 'upload'; file: string; client: Client; rows: Row[]; expectedCount?: number }
  | { kind: 'back_out_issues'; file: string }
  | { kind: 'by_hand'; row: Row }
  | { kind: 'present'; file: string; items: SentItem[] }
  | { kind: 'back_out_items'; file: string }
  | { kind: 'decide'; item: string; decision: 'pay' | 'return'; reason?: string }
  | { kind: 'correct'; item: string; serial: number }
  | { kind: 'extend'; client: Client; date: string; time: string }
  | { kind: 'review'; request: number; verdict: 'approve' | 'reject'; by: 'colleague' | 'requester' };

export type StepOf<Kind extends Step['kind']> = Extract<Step, { kind: Kind }>;

/** What came of a step. Its `outcome` is `done`, a status or the code of a refusal. */
export interface Answer {
  outcome: string;
  [detail: string]: unknown;
}
