import type { Operation } from '../operation';
import { ADMINISTRATION } from './administration';
import { CHECKS } from './checks';
import { EXCEPTIONS } from './exceptions';
import { ISSUE_FILES } from './issue-files';
import { PRESENTMENT_FILES } from './presentment-files';

export const OPERATIONS: readonly Operation[] = [
  ...ISSUE_FILES,
  ...CHECKS,
  ...EXCEPTIONS,
  ...PRESENTMENT_FILES,
  ...ADMINISTRATION,
];
