import ExcelJS from 'exceljs';
import { db } from '@/lib/db/client';
import { closePool } from '@/lib/db/pool';
import { DAYS } from './bank.js';
import { checksOf, ISSUE_COLUMNS, issueCells, issueFileOf } from './checks.js';
import { secondsOf } from './timing.js';

/** The most that banks' guides allow in a file. */
const USUAL_LIMIT_ROWS = 35_000;
const CREATE_MANY_BATCH_ROWS = 5000;

async function workbookOf(checks) {
  const workbook = new ExcelJS.Workbook();
  workbook.addWorksheet('Checks').addRows([ISSUE_COLUMNS, ...Array.from(checks, issueCells)]);
  return Buffer.from(await workbook.xlsx.writeBuffer());
}

export async function measureUsualFiles(bank) {
  async function timeUpload(name, write) {
    const client = await bank.openClient(name, 1);
    const file = await write(checksOf(client, USUAL_LIMIT_ROWS));
    return secondsOf(() => bank.upload(client, name, file, USUAL_LIMIT_ROWS));
  }
  return {
    count: USUAL_LIMIT_ROWS,
    csvSeconds: await timeUpload('usual.csv', issueFileOf),
    workbookSeconds: await timeUpload('usual.xlsx', workbookOf),
  };
}

/** The ordinary way to insert with Prisma, from rows that are already parsed. */
export async function measureCreateMany(bank, count) {
  const client = await bank.openClient('Prisma', 10);
  const fixed = {
    state: 'issued',
    wasIssued: true,
    issueDate: new Date(DAYS.issued),
    originFileId: client.id,
  };
  const rows = Array.from(checksOf(client, count), ({ account, ...check }) => ({
    ...check,
    ...fixed,
    accountId: account.id,
  }));
  Object.assign(process.env, {
    DATABASE_URL: bank.databaseUrl,
    APP_SECRET: 'unused',
    PUBLIC_URL: bank.installation.origin,
  });
  await bank.settle();
  const seconds = await secondsOf(async () => {
    for (let first = 0; first < count; first += CREATE_MANY_BATCH_ROWS) {
      await db().issuedCheck.createMany({ data: rows.slice(first, first + CREATE_MANY_BATCH_ROWS) });
    }
  });
  await closePool();
  return { count, seconds };
}
