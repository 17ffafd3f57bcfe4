import { STANDARD_LAYOUT } from '@/lib/formats/issue-file/layouts';
import { issueCsv } from '../../bank';
import { ALL_READERS, ALL_WORKERS, ITS_HOLDER, OPERATORS, READERS, SIGNED_IN, WORKERS } from '../callers';

const FILE = issueCsv('{account}', [{ serial: 50 }]);
const CHECK = { account: '{account}', serial: '60', amountCents: 100, issueDate: '2026-11-30' };
const LAYOUT = { layout: 'standard-csv' };
const definition = STANDARD_LAYOUT.mapping;

export const api = [
  ['POST /issue-files?name=a.csv&layout=standard-csv&clientId={client}', WORKERS, FILE],
  ['GET /issue-files', ALL_READERS],
  ['GET /issue-files/{issueFile}', READERS],
  ['GET /issue-files/{issueFile}/problems', READERS],
  ['GET /issue-files/{issueFile}/problems.csv', READERS],
  ['GET /issue-files/{issueFile}/rows', READERS],
  ['GET /issue-files/{issueFile}/mapping', READERS],
  ['GET /issue-files/{issueFile}/original', READERS],
  ['GET /issue-files/{issueFile}/back-out', WORKERS],
  ['POST /issue-files/{issueFile}/back-out', WORKERS],
  ['GET /issue-files/{issueFile}/kept-checks', READERS],

  ['POST /drafts?name=a.csv', ALL_WORKERS, FILE],
  ['GET /drafts/{draft}', ITS_HOLDER],
  ['GET /drafts/{draft}/detection', ITS_HOLDER],
  ['GET /drafts/{draft}/problems.csv', ITS_HOLDER],
  ['POST /drafts/{draft}/preview', ITS_HOLDER, { definition }],
  ['POST /drafts/{draft}/trial', ITS_HOLDER, LAYOUT],
  ['POST /drafts/{draft}/submission', ITS_HOLDER, LAYOUT],

  ['GET /layouts', SIGNED_IN],
  ['GET /layouts/standard-csv/sample', SIGNED_IN],
  ['GET /mappings', ALL_READERS],
  ['POST /mappings', WORKERS, { name: 'New', definition, clientId: '{client}' }],
  ['GET /mappings/{mapping}', READERS],
  ['GET /mappings/{mapping}/export', READERS],
  ['PATCH /mappings/{mapping}', WORKERS, { name: 'Renamed' }],
  ['PATCH /mappings/{bankMapping}', OPERATORS, { name: 'Renamed' }],
  ['DELETE /mappings/{mapping}', WORKERS],
  ['PUT /mappings/{bankMapping}/clients', OPERATORS, { clientIds: ['{client}'] }],

  ['GET /checks', ALL_READERS],
  ['POST /checks', WORKERS, CHECK],
  ['POST /checks/void', WORKERS, { ids: ['{check}'] }],
  ['GET /checks/{check}', READERS],
  ['GET /checks/{check}/history', READERS],
  ['PATCH /checks/{check}', WORKERS, { notes: 'Edited' }],
  ['DELETE /checks/{check}', WORKERS],
  ['POST /checks/{check}/void', WORKERS],
  ['POST /checks/{check}/stop', WORKERS],
  ['POST /checks/{voidCheck}/unvoid', WORKERS],
];

export const pages = [
  ['/issue-files', ALL_READERS],
  ['/issue-files/new', ALL_WORKERS],
  ['/issue-files/{issueFile}', READERS],
  ['/issue-files/{issueFile}/back-out', WORKERS, /^(404|307)/],
  ['/mappings', ALL_READERS],
  ['/mappings/built-in', SIGNED_IN],
  ['/mappings/new', ALL_WORKERS],
  ['/mappings/{mapping}', WORKERS],
  ['/checks', ALL_READERS],
  ['/checks/add', ALL_WORKERS],
  ['/checks/void', ALL_WORKERS],
  ['/checks/{check}', READERS],
];
