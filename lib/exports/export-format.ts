import type { Actor } from '@/lib/access/actor';
import type { Bank } from '@/lib/bank/get-bank';
import type { Download } from '@/lib/files/read-stored-file';
import type { ExportScope } from './export-scope';

/** In the order in which they are offered. */
export const EXPORT_GROUPS = {
  statements: 'Statements',
  accounting: 'Accounting software',
  reconciliation: 'Check reconciliation',
  ach: 'ACH reporting files',
} as const;
export type ExportGroup = keyof typeof EXPORT_GROUPS;

export interface ExportChoice {
  value: string;
  label: string;
}

/** A setting of one format's own. It travels in the query under its name, and its first choice is the default. */
export interface ExportOption {
  name: string;
  label: string;
  choices: readonly ExportChoice[] | ((clientId: string) => Promise<readonly ExportChoice[]>);
}

export interface ExportRequest extends ExportScope {
  actor: Actor;
  bank: Bank;
  now: Date;
  /** One of its choices for each of the format's options, unless it has none to choose from. */
  options: Readonly<Partial<Record<string, string>>>;
}

export interface ExportFile extends Pick<Download, 'bytes' | 'sizeBytes'> {
  extension: string;
  /** For the audit log: `12 entries`. */
  contents: string;
}

export interface ExportFormat {
  id: string;
  name: string;
  description: string;
  group: ExportGroup;
  options?: readonly ExportOption[];
  /** It holds only days that have not closed, and so cannot be scheduled. */
  isIntraday?: boolean;
  /** It has no way to say that its dates held no banking day. */
  needsBankingDay?: boolean;
  /** Throws every `Refusal` itself, so that nobody is left with half a file. Its bytes then stream. */
  prepare(request: ExportRequest): Promise<ExportFile>;
}
