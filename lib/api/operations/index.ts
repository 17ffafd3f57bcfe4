import type { Operation } from '../operation';
import { ACCOUNTS } from './accounts';
import { ACH_ENTRIES } from './ach-entries';
import { ACH_RULES } from './ach-rules';
import { ALERTS } from './alerts';
import { APPROVALS } from './approvals';
import { AUDIT } from './audit';
import { BACK_OFFICE } from './back-office';
import { BANK } from './bank';
import { CHECKS } from './checks';
import { CLIENTS } from './clients';
import { DOWNLOADS } from './downloads';
import { DRAFTS } from './drafts';
import { EXCEPTIONS } from './exceptions';
import { EXPORTS } from './exports';
import { FILE_EXPECTATIONS } from './file-expectations';
import { ISSUE_FILES } from './issue-files';
import { MAPPINGS } from './mappings';
import { METRICS } from './metrics';
import { PRESENTMENT_FILES } from './presentment-files';
import { REPORTS } from './reports';
import { RETENTION } from './retention';
import { SFTP } from './sftp';
import { SIGN_IN } from './sign-in';
import { TELLER } from './teller';
import { USERS } from './users';
import { WEBHOOKS } from './webhooks';

export const OPERATIONS: readonly Operation[] = [
  ...ISSUE_FILES,
  ...FILE_EXPECTATIONS,
  ...DRAFTS,
  ...MAPPINGS,
  ...CHECKS,
  ...EXCEPTIONS,
  ...ACH_RULES,
  ...ACH_ENTRIES,
  ...APPROVALS,
  ...ALERTS,
  ...REPORTS,
  ...EXPORTS,
  ...DOWNLOADS,
  ...PRESENTMENT_FILES,
  ...BACK_OFFICE,
  ...TELLER,
  ...USERS,
  ...SFTP,
  ...WEBHOOKS,
  ...CLIENTS,
  ...ACCOUNTS,
  ...BANK,
  ...METRICS,
  ...AUDIT,
  ...RETENTION,
  ...SIGN_IN,
];
