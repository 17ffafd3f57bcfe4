import { CFB, utils, write } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '@/lib/core/limits';
import { outline, readIssues, toXls, toXlsx } from '@/lib/testing/formats';

const HEADER = ['account', 'check_number', 'amount', 'issue_date', 'payee'];
const DATE = new Date('2027-02-03T00:00:00Z');
const ROW = [551, 7001, 19.99, DATE, 'Acme'];
const CHECK = { account: '551', serial: '7001', amountCents: 1999, issueDate: '2027-02-03', payee: 'Acme' };
const READ = { records: [CHECK], problems: [] };

function withCell(column: number, value: unknown): never[][] {
  return [HEADER, (ROW as unknown[]).with(column, value)] as never[][];
}

function dayNumber(v: number): object {
  return { t: 'n', v, z: 'm/d/yy' };
}

describe('an .xlsx workbook', () => {
  it.each([
    ["a formula's binary noise", withCell(2, { formula: '1999*0.01', result: 1999 * 0.01 })],
    ['a time of day', withCell(3, new Date('2027-02-03T23:59:00Z'))],
    ['rich text', withCell(4, { richText: [{ text: 'Ac', font: { bold: true } }, { text: 'me' }] })],
    ['a link', withCell(4, { text: 'Acme', hyperlink: 'https://example.com' })],
  ])('is read through %s', async (_, rows) => {
    expect(await readIssues(await toXlsx(rows))).toMatchObject(READ);
  });

  it.each([
    [withCell(0, 1234567890123456), 'error scientific_notation 2 account'],
    [withCell(2, 1234.567), 'error invalid_amount 2 amount'],
    [withCell(2, DATE), 'error invalid_amount 2 amount'],
    [withCell(4, { error: '#REF!' }), 'error spreadsheet_error 2 payee'],
    [withCell(4, { formula: 'A1' }), 'error spreadsheet_error 2 payee'],
  ])('refuses a cell that is not certain (%#)', async (rows, problem) => {
    expect(outline(await readIssues(await toXlsx(rows)))).toEqual([problem]);
  });

  it('counts days from 1904 when it says so, in either spelling', async () => {
    const workbook = utils.book_new(utils.aoa_to_sheet(withCell(3, dayNumber(44959))), 'Checks');
    workbook.Workbook = { WBProps: { date1904: true } };
    expect(await readIssues(write(workbook, { type: 'buffer', bookType: 'xlsx' }))).toMatchObject(READ);
    const other = await toXlsx([HEADER, ROW], (_, book) => (book.properties.date1904 = true));
    expect(await readIssues(other)).toMatchObject(READ);
  });

  it('does not copy a merged amount into the next check', async () => {
    const bytes = await toXlsx([HEADER, ROW, ROW], (sheet) => sheet.mergeCells('C2:C3'));
    expect(outline(await readIssues(bytes))).toEqual(['error missing_amount 3 amount']);
  });

  it('passes over a name for the whole sheet', async () => {
    const workbook = utils.book_new(utils.aoa_to_sheet(withCell(3, '2/3/2027')), 'Checks');
    workbook.Workbook = { Names: [{ Name: 'Everything', Ref: 'Checks!$A$1:$XFD$1048576' }] };
    expect(await readIssues(write(workbook, { type: 'buffer', bookType: 'xlsx' }))).toMatchObject(READ);
  });

  it('finds the sheet with the checks, and warns of the others and of hidden rows', async () => {
    const bytes = await toXlsx([['Cover']], (_, workbook) => {
      const [, row] = workbook.addWorksheet('March').addRows([HEADER, ROW]);
      Object.assign(row ?? {}, { hidden: true });
    });
    const read = await readIssues(bytes);
    expect(read.records).toMatchObject([CHECK]);
    expect(outline(read)).toEqual(['warning sheet_skipped', 'warning hidden_rows 2']);
  });

  it('reads the sheet that the mapping names', async () => {
    const bytes = await toXlsx([[1, 1]], (_, workbook) => workbook.addWorksheet('March').addRow([2, 2]));
    const fields = { serial: { column: 1 }, amount: { column: 2 } };
    const read = (sheet: string | number) =>
      readIssues(bytes, { fileType: 'excel', sheet, fields, defaultType: 'void' }, { account: '551' });
    expect(await read('march')).toMatchObject({ records: [{ serial: '2' }], problems: [] });
    expect(await read(2)).toMatchObject({ records: [{ serial: '2' }], problems: [] });
    expect(outline(await read('April'))).toEqual(['error missing_sheet']);
  });

  it('is refused when a value no longer matches its checksum', async () => {
    const workbook = utils.book_new(utils.aoa_to_sheet(withCell(3, '2/3/2027')), 'Checks');
    const bytes: Buffer = write(workbook, { type: 'buffer', bookType: 'xlsx', compression: false });
    bytes.write('9', bytes.indexOf('19.99'));
    expect(outline(await readIssues(bytes))).toEqual(['error unreadable_workbook']);
  });

  it('is refused when it is too large, zipped or unzipped', async () => {
    const archive = CFB.utils.cfb_new();
    CFB.utils.cfb_add(archive, 'sheet.xml', Buffer.alloc(LIMITS.workbookUnzippedBytes + 1));
    const swelling = CFB.write(archive, { fileType: 'zip', type: 'buffer', compression: true });
    const large = Buffer.concat([await toXlsx([HEADER, ROW]), Buffer.alloc(LIMITS.workbookBytes)]);
    expect(swelling.length).toBeLessThan(LIMITS.workbookBytes);
    expect(outline(await readIssues(swelling))).toEqual(['error workbook_too_large']);
    expect(outline(await readIssues(large))).toEqual(['error workbook_too_large']);
  });
});

describe('an .xls workbook', () => {
  const rows = withCell(3, dayNumber(46421));

  it('is read in both date systems', async () => {
    expect(await readIssues(toXls(rows))).toMatchObject(READ);
    expect(await readIssues(toXls(withCell(3, dayNumber(44959)), { date1904: true }))).toMatchObject(READ);
  });

  it("takes a formula's result without parsing the formula", async () => {
    const damagedFormula = { t: 'n', v: 19.99, bf: [1, 0, 0x1f] };
    expect(await readIssues(toXls([HEADER, [551, 7001, damagedFormula, '2/3/2027', 'Acme']]))).toMatchObject(
      READ,
    );
  });

  it('is read when its allocation table outgrows the header', async () => {
    const container = CFB.read(toXls(rows), { type: 'buffer' });
    CFB.utils.cfb_add(container, 'Picture', Buffer.alloc(8 * 2 ** 20));
    expect(await readIssues(CFB.write(container, { type: 'buffer' }))).toMatchObject(READ);
  });

  it('is refused when its sectors loop', async () => {
    const bytes = toXls(rows);
    const [directory, table] = [bytes.readInt32LE(48), bytes.readInt32LE(76)];
    bytes.writeInt32LE(directory, 512 * (table + 1) + 4 * directory);
    expect(outline(await readIssues(bytes))).toEqual(['error unreadable_workbook']);
  });
});
