import { listApprovals } from '@/lib/approvals/list-approvals';
import { searchChecks } from '@/lib/checks/search-checks';
import { db } from '@/lib/db/client';
import { listExceptions } from '@/lib/exceptions/list-exceptions';
import { listIssueFiles } from '@/lib/issues/list-issue-files';
import { listPresentmentFiles } from '@/lib/presentment/list-presentment-files';
import { defaultFor } from '../model/exceptions';
import { fateOf, type Model, statusOf } from '../model/state';
import { type Product, readAll } from '../product/open-product';
import { differences } from './differences';
import { type Evidence, FATES } from './evidence';

type Records = [name: string, fields: object][];

function predicted(model: Model): Records {
  const checks = [...model.checks].flatMap(([key, check]): Records => {
    const [status, { entry }] = [statusOf(model, check), check];
    const fields = { status, amountCents: entry?.cents, issueDate: entry?.date, payee: entry?.payee };
    return status ? [[`check ${key}`, fields]] : [];
  });
  const exceptions = model.items.flatMap((item): Records => {
    const { key, serial, exception } = item;
    if (!exception) return [];
    const { request, deadline, ...fields } = exception;
    return [
      [
        `exception ${key}`,
        {
          ...fields,
          defaultDecision: defaultFor(item),
          serial: serial?.toString() ?? null,
          deadline: new Date(deadline).toISOString(),
        },
      ],
    ];
  });
  return [
    ...checks,
    ...exceptions,
    ...model.items.map((item) => [`item ${item.key}`, { fate: fateOf(item) }]),
    ...model.issueFiles.map(({ name, status, results, backOut }) => [
      name,
      {
        status,
        rows: results,
        backOutState: backOut?.state,
        undoneCount: backOut?.undoneCount,
        keptCount: backOut?.keptCount,
      },
    ]),
    ...model.itemFiles.map(({ name, status }) => [name, { status }]),
    ...model.requests.map(({ kind, state, cents }, turn) => [
      `request ${turn}`,
      { kind, state, amountCents: cents },
    ]),
  ] as Records;
}

async function found({ bank: { admin }, exceptions }: Product, { items }: Evidence): Promise<Records> {
  const keys = new Map([...exceptions].map(([key, { id }]) => [id, key]));
  const numbers = new Map((await db().account.findMany()).map(({ id, number }) => [id, number]));
  const rows = await db().issueRow.findMany({
    select: { fileId: true, skipReason: true },
    orderBy: { position: 'asc' },
  });
  const resultsOf = (id: string) =>
    rows.filter((row) => row.fileId === id).map((row) => row.skipReason ?? 'applied');
  return [
    ...(await readAll(searchChecks, admin)).map((check) => [
      `check ${numbers.get(check.accountId)}/${check.serial}`,
      check,
    ]),
    ...(await readAll(listExceptions, admin)).map((exception) => [
      `exception ${keys.get(exception.id)}`,
      exception,
    ]),
    ...items.map((item) => [`item ${item.key}`, { fate: FATES[item.disposition] ?? 'ignored' }]),
    ...(await readAll(listIssueFiles, admin)).map(({ id, name, status, backOut }) => [
      name,
      { ...backOut, status, rows: resultsOf(id), backOutState: backOut?.state },
    ]),
    ...(await readAll(listPresentmentFiles, admin)).map((file) => [file.name, file]),
    ...(await readAll(listApprovals, admin)).reverse().map((approval, turn) => [`request ${turn}`, approval]),
  ] as Records;
}

/** Every check, item, exception, file and request since the run began, and not only the day's. */
export async function compareWithModel(evidence: Evidence): Promise<string[]> {
  const [ours, theirs] = [
    new Map(predicted(evidence.model)),
    new Map(await found(evidence.product, evidence)),
  ];
  const names = new Set([...ours.keys(), ...theirs.keys()]);
  return [...names].flatMap((name) => differences(name, ours.get(name), theirs.get(name)));
}
