import { isDeepStrictEqual } from 'node:util';
import type { Answer, Row, StepOf } from '../steps';
import { accountOf } from '../world';
import { holdForApproval } from './approvals';
import { applyRow } from './register';
import { type Check, checkOf, claimsOn, type IssueFile, type Model, sumOf } from './state';

const LOADED = ['processed', 'processed_with_exceptions'];

function mustReject(model: Model, { client, rows, expectedCount = rows.length }: StepOf<'upload'>): boolean {
  const isFaulty = ({ account, cents, type, payee }: Row) =>
    cents === null ||
    accountOf(account)?.client !== client ||
    (type === 'issue' && !payee && accountOf(account).checkService === 'payee');
  const wasAccepted = model.issueFiles.some(
    (earlier) =>
      [...LOADED, 'awaiting_approval'].includes(earlier.status) && isDeepStrictEqual(earlier.rows, rows),
  );
  return rows.length === 0 || rows.length !== expectedCount || rows.some(isFaulty) || wasAccepted;
}

function load(model: Model, file: IssueFile): void {
  file.results = file.rows.map((row) => applyRow(model, row, file.name));
  file.status = file.results.every((result) => result === 'applied') ? LOADED[0] : LOADED[1];
}

export function upload(model: Model, step: StepOf<'upload'>): Answer {
  const { file: name, client, rows } = step;
  const file: IssueFile = { name, client, rows, status: 'rejected' };
  const atStake = (row: Row) => ({
    cents: Math.max(row.cents, (row.type === 'delete_void' && checkOf(model, row).entry?.cents) || 0),
  });
  if (!mustReject(model, step)) {
    const waits = holdForApproval(model, client, {
      kind: 'upload',
      cents: sumOf(rows.map(atStake)),
      approve: () => load(model, file),
      reject: () => void (file.status = 'rejected'),
    });
    if (waits) file.status = 'awaiting_approval';
    else load(model, file);
  }
  model.issueFiles.push(file);
  return { outcome: file.status, rows: file.results };
}

function planBackOut(model: Model, { name }: IssueFile) {
  const touched = [...model.checks.values()].filter(({ changes }) =>
    changes.some(({ file }) => file === name),
  );
  const isFree = (check: Check) => check.changes.at(-1).file === name && claimsOn(model, check).length === 0;
  const undone = touched
    .filter(isFree)
    .map((check) => ({ check, before: check.changes.find(({ file }) => file === name).before }));
  return { undone, keptCount: touched.length - undone.length };
}

function backOut(model: Model, file: IssueFile): void {
  const { undone, keptCount } = planBackOut(model, file);
  for (const { check, before } of undone) {
    check.entry = before;
    check.changes = check.changes.filter((change) => change.file !== file.name);
  }
  file.status = 'backed_out';
  file.backOut = { state: 'done', undoneCount: undone.length, keptCount };
}

export function canBackOut({ status, backOut: earlier }: IssueFile): boolean {
  return LOADED.includes(status) && earlier?.state !== 'awaiting_approval';
}

export function backOutIssues(model: Model, step: StepOf<'back_out_issues'>): Answer {
  const file = model.issueFiles.find(({ name }) => name === step.file);
  const outstandingAgain = planBackOut(model, file).undone.filter(({ before }) => before?.state === 'issued');
  const waits = holdForApproval(model, file.client, {
    kind: 'upload',
    cents: sumOf(outstandingAgain.map(({ before }) => before)),
    approve: () => backOut(model, file),
    reject: () => void (file.backOut = { state: 'rejected' }),
  });
  if (waits) file.backOut = { state: 'awaiting_approval' };
  else backOut(model, file);
  const { state, ...counts } = file.backOut;
  return { outcome: state, ...counts };
}
