import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { bai2File } from '@/lib/testing/bank-files';
import { nachaFile } from '@/lib/testing/nacha';
import { interchange828 } from '@/lib/testing/x12';
import { check, frame, image, x9File } from '@/lib/testing/x9-records';
import { inspectCommand } from './inspect';

const ISSUES = 'account,check_number,amount,issue_date\n551,1,1.00,2027-02-03\n551,2,2.50,2027-02-03';
let folder: string;

// Each run leaves its listeners on standard output, which a real command would end with its process.
process.stdout.setMaxListeners(0);

beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'inspect-'));
});

afterEach(async () => {
  vi.restoreAllMocks();
  process.exitCode = undefined;
  await rm(folder, { recursive: true });
});

async function save(name: string, content: string | Uint8Array): Promise<string> {
  await writeFile(join(folder, name), content);
  return join(folder, name);
}

async function inspect(content: string | Uint8Array, ...options: string[]): Promise<string> {
  const write = vi.spyOn(process.stdout, 'write').mockClear().mockReturnValue(true);
  const command = inspectCommand()
    .exitOverride()
    .configureOutput({ writeErr: () => undefined });
  await command.parseAsync([await save('file', content), ...options], { from: 'user' });
  return write.mock.calls.map(([text]) => text).join('');
}

describe('inspect', () => {
  it('reads an 828 by its ISA, by its layout, and by the mapping that it gave', async () => {
    const edi = interchange828([{ checks: [{ serial: 1 }] }]);
    const { mapping, ...found } = JSON.parse(await inspect(edi, '--json'));
    expect(found).toMatchObject({ kind: 'issues', layout: 'x12-828', confident: true, ok: true, count: 1 });
    expect(await inspect(edi, '--layout', 'x12-828')).toContain('Read 1 record, $100.00.');
    const saved = await save('mapping.json', JSON.stringify(mapping));
    expect(await inspect(edi, '--mapping', saved)).toContain('Read 1 record, $100.00.');
  });

  it.each([
    ['issues', ISSUES],
    ['presented', ISSUES.replace('issue_date', 'posted_date')],
  ])('recognises %s by the header', async (kind, content) => {
    const answer = JSON.parse(await inspect(content, '--json'));
    expect(answer).toMatchObject({
      kind,
      ok: true,
      confident: true,
      count: 2,
      totalCents: 350,
      problems: [],
    });
    expect(answer.records).toMatchObject([{ serial: '1' }, { serial: '2' }]);
  });

  it('works out a layout, and gives a mapping that reads the file alike', async () => {
    const file = ['42.10|551|7001|2027-02-03', '815.77|551|7002|2027-02-03', '9.35|551|7003|2027-02-04'].join(
      '\n',
    );
    const answer = JSON.parse(await inspect(file, '--account', '551', '--json'));
    expect(answer).toMatchObject({
      ok: true,
      layout: null,
      confident: true,
      questions: [],
      totalCents: 86_722,
    });
    vi.restoreAllMocks();
    const path = await save('mapping.json', JSON.stringify(answer.mapping));
    expect(JSON.parse(await inspect(file, '--mapping', path, '--json')).records).toEqual(answer.records);
  });

  it('prints its guess and its questions for a person', async () => {
    const text = await inspect('Check No,Amount,Date\n7001,4210,2027-02-03', '--account', '551');
    expect(text).toMatch(/Check number +the column "Check No"/);
    expect(text).toMatch(/in cents or in dollars\?\n +\* Cents: \$42\.10\n +- Dollars: \$4,210\.00/);
  });

  it('says why a file is no table, and exits with 1', async () => {
    const answer = JSON.parse(await inspect('%PDF-1.7', '--json'));
    expect(answer).toMatchObject({
      ok: false,
      confident: false,
      mapping: null,
      problems: [{ code: 'unsupported_file' }],
    });
    expect(process.exitCode).toBe(1);
  });

  it('reads through a mapping file, and prints for a person', async () => {
    const mapping = { fileType: 'delimited', fields: { serial: { column: 1 }, amount: { column: 2 } } };
    const path = await save('mapping.json', JSON.stringify(mapping));
    const text = await inspect(
      '1,1.00\n2,x',
      '--mapping',
      path,
      '--account',
      '551',
      '--issue-date',
      '2027-02-03',
    );
    expect(text).toMatch(/issue +551 +1 +\$1\.00 +2027-02-03/);
    expect(text).toContain('error, line 2, amount, "x"');
  });

  it('exits with 2 for a layout or a mapping that does not exist', async () => {
    await expect(inspect(ISSUES, '--layout', 'none')).rejects.toMatchObject({ exitCode: 2 });
    await expect(inspect(ISSUES, '--mapping', await save('empty.json', '{}'))).rejects.toMatchObject({
      exitCode: 2,
    });
  });
});

describe("the bank's own files", () => {
  it.each(['I', 'F'])(
    'lists the checks of a type %s cash letter, without image bytes',
    async (recordType) => {
      const bytes = frame(x9File([check(4210), ...image(0, new Uint8Array(9))], { cents: 4210, recordType }));
      const answer = JSON.parse(await inspect(bytes, '--json'));
      expect(answer).toMatchObject({ kind: 'x9', ok: true, count: 1, totalCents: 4210 });
      expect(answer.records[0]).toMatchObject({ serial: '7001', imageBytes: { front: 9, back: null } });
      expect(answer.records[0]).not.toHaveProperty('images');
    },
  );

  it('lists every entry of a NACHA file, with its originator', async () => {
    const text = nachaFile([
      { account: '551', amountCents: 4210 },
      { account: '551', amountCents: 90, code: 22, secCode: 'CTX', addenda: 'Rent' },
    ]);
    expect(JSON.parse(await inspect(text, '--json'))).toMatchObject({
      kind: 'nacha',
      count: 2,
      totalCents: 4300,
      records: [
        { companyId: '1234567890', companyName: 'CITY POWER', secCode: 'CCD', direction: 'debit' },
        { direction: 'credit', detail: { paymentText: 'Rent' } },
      ],
    });
    expect(await inspect(text)).toMatch(/NACHA file\n[^]*credit .* CTX {2}1234567890 {2}CITY POWER\n/);
  });

  it('lists every transaction of a BAI2 report', async () => {
    const text = bai2File(['16,475,4210,,9,7001/', '16,142,90,,,55,Rent/'], 4300).join('\n');
    expect(JSON.parse(await inspect(text, '--json'))).toMatchObject({
      kind: 'bai2',
      count: 2,
      totalCents: 4300,
      records: [{ serial: '7001' }, { typeCode: '142', serial: null }],
    });
    expect(await inspect(text)).toMatch(/BAI2 report\n[^]*142 credit .* Rent\n/);
  });
});

it('reads paid items through a mapping that holds them', async () => {
  const fields = {
    account: { column: 1 },
    serial: { column: 2 },
    amount: { column: 3 },
    postedDate: { column: 4 },
  };
  const mapping = await save(
    'mapping',
    JSON.stringify({ holds: 'paid_items', fileType: 'delimited', fields }),
  );
  expect(JSON.parse(await inspect('551,7001,42.10,3/12/2027', '--mapping', mapping, '--json'))).toMatchObject(
    {
      kind: 'presented',
      records: [{ serial: '7001', postedDate: '2027-03-12' }],
    },
  );
});
