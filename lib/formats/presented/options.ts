import type { CalendarDate } from '@/lib/core/dates';
import type { Mapping } from '@/lib/formats/issue-file/mapping';

export interface PresentedFileOptions {
  /** Settles the century of a two-digit year. */
  today: CalendarDate;
  /** For a core's own paid-item file. X9, NACHA and BAI2 files are known by their content, and ignore it. */
  mapping?: Mapping;
  /** BAI2 type codes that mean a paid check at this bank, besides 475. */
  paidCheckCodes?: readonly string[];
  /** True if the bank prints a check's number before the account in the On-Us field. */
  serialLeadsOnUs?: boolean;
}
