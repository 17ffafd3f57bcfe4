import { text } from 'node:stream/consumers';
import sharp from 'sharp';
import { beforeAll, expect, test } from 'vitest';
import { listAccounts } from '@/lib/clients/list-accounts';
import { parseInput } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { storeFile } from '@/lib/files/store-file';
import { downloadOutgoingFile, listOutgoingFiles } from '@/lib/returns/list-outgoing-files';
import { auditOf, exceptionsOf, openBank, presentmentCsv } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { nachaFile } from '@/lib/testing/nacha';
import { changeBankSettings, changeBankSettingsSchema, getBankSettings } from './change-bank-settings';
import { changeLogo, removeLogo } from './change-logo';
import { findLogo, getBranding } from './get-branding';

useDatabase();

let bank;
const change = async (input, actor = bank.admin) =>
  changeBankSettings(actor, parseInput(changeBankSettingsSchema, input));
const picture = (width, height) => sharp({ create: { width, height, channels: 3, background: '#0b6b4f' } });
const sendLogo = async (bytes, actor = bank.admin) => changeLogo(actor, await storeFile([bytes]));

beforeAll(async () => {
  bank = await openBank('2026-11-27T14:00:00Z');
});

test('an ACH return goes out under the routing number that its entry was addressed to', async () => {
  await change({ otherRoutingNumbers: ['123456793'] });
  const { account } = await bank.addClient({ achService: true });
  const addressedTo = ['123456793', '123456780', '011000015'];
  const file = String(nachaFile([1, 2, 3].map((amountCents) => ({ account, amountCents }))));
  await bank.present(file.replace(/^627\d{9}/gm, () => `627${addressedTo.shift()}`));
  await bank.setClock('2026-11-27T18:00:00Z');

  const files = (await listOutgoingFiles(bank.admin, { kind: 'ach_returns' })).data;
  const written = await Promise.all(
    files.map(async ({ id }) => {
      const lines = (await text((await downloadOutgoingFile(bank.admin, id)).bytes)).split(/\r?\n/);
      const slices = (type, from, to) =>
        lines.filter((line) => line.startsWith(type)).map((line) => line.slice(from, to));
      return [lines[0].slice(14, 23), { traces: slices('6', 79, 94), addressedTo: slices('799', 27, 35) }];
    }),
  );
  expect(Object.fromEntries(written)).toEqual({
    123456780: { traces: ['123456780000001', '123456780000002'], addressedTo: ['12345678', '01100001'] },
    123456793: { traces: ['123456790000003'], addressedTo: ['12345679'] },
  });
});

test('a new calendar moves no deadline that is set, and holds for the next exception', async () => {
  const { user, account, clientId } = await bank.addClient();
  await bank.present(presentmentCsv(account, [{ serial: 1, date: '2026-11-27' }]));
  await change({ timeZone: 'America/New_York', cutoffTime: '15:30', closedDays: ['2026-11-30'] });
  await bank.present(presentmentCsv(account, [{ serial: 2, date: '2026-11-27' }]));

  expect((await exceptionsOf(user)).map(({ deadline }) => deadline)).toEqual([
    '2026-11-30T18:00:00.000Z',
    '2026-12-01T17:00:00.000Z',
  ]);
  const cutoffOf = async (id) => (await listAccounts(bank.admin, { clientId: id })).data[0].cutoffTime;
  expect([await cutoffOf(clientId), await cutoffOf((await bank.addClient()).clientId)]).toEqual([
    '12:00',
    '15:30',
  ]);
});

test('only what changed is audited, and the lists are kept tidy', async () => {
  const count = (await auditOf('settings')).length;
  const input = {
    name: 'Lakeshore Bank',
    accentColor: '#0B6B4F',
    otherRoutingNumbers: ['123456793', '123456780', '123456793'],
  };
  await change(input);
  await change(input);

  const entries = (await auditOf('settings')).slice(count);
  expect(entries.map(({ before, after }) => ({ before, after }))).toEqual([
    { before: { accentColor: null }, after: { accentColor: '#0b6b4f' } },
  ]);
  expect((await getBranding()).accentColor).toBe('#0b6b4f');
});

test.each([
  ['routingNumber', '123456789', 'check digit'],
  ['otherRoutingNumbers', ['123456793', '123456794'], '“123456794” is not'],
  ['closedDays', ['2027-02-30'], '“2027-02-30” is not a real date'],
  ['closedDays', ['2026-11-25'], 'would reopen the books'],
  ['timeZone', 'Central', 'by its name'],
  ['accentColor', '#123456;color:red', 'six hex digits'],
  ['mode', 'sandbox', 'no such input'],
])('a bad %s is refused at its field', async (field, value, message) => {
  await expect(change({ [field]: value })).rejects.toMatchObject({
    fields: { [field]: expect.stringContaining(message) },
  });
});

test('a logo is kept as a small PNG, without what else its file carried', async () => {
  const jpeg = await picture(1600, 400)
    .withExif({ IFD0: { Copyright: 'hidden words' } })
    .jpeg()
    .toBuffer();
  await sendLogo(Buffer.concat([jpeg, Buffer.from('hidden words')]));

  const { png, sha256 } = await findLogo();
  expect(await sharp(png).metadata()).toMatchObject({ format: 'png', width: 384, height: 96 });
  expect(Buffer.from(png).includes('hidden words')).toBe(false);
  expect((await getBranding()).logo).toEqual({ url: `/logo?version=${sha256}`, width: 384, height: 96 });

  await removeLogo(bank.admin);
  expect(await findLogo()).toBeNull();
});

test.each([
  [
    'an SVG',
    () => Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'),
    'could not be read',
  ],
  ['half a PNG', async () => (await picture(300, 300).png().toBuffer()).subarray(0, 90), 'could not be read'],
  ['too many pixels', () => picture(4001, 4000).png().toBuffer(), '16 megapixels'],
  ['too many bytes', () => Buffer.alloc(LIMITS.logoBytes + 1), 'too large'],
])('%s is refused as a logo', async (_, bytes, message) => {
  await expect(sendLogo(await bytes())).rejects.toMatchObject({
    fields: { logo: expect.stringContaining(message) },
  });
});

test('auditors and operators read the settings, and change none', async () => {
  for (const role of ['auditor', 'bank_operator']) {
    const actor = await bank.addUser({ role });
    expect((await getBankSettings(actor)).name).toBe('Lakeshore Bank');
    for (const attempt of [
      () => change({ name: 'Other' }, actor),
      () => sendLogo(Buffer.from('x'), actor),
      () => removeLogo(actor),
    ])
      await expect(attempt()).rejects.toMatchObject({ kind: 'forbidden' });
  }
});
