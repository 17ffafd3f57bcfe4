import { beforeAll, expect, test } from 'vitest';
import { decodeEbcdic } from '@/lib/formats/text/ebcdic';
import { renderReport } from '@/lib/reports/render-report';
import { issueCsv, openBank, presentmentCsv, upload } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { bytesOf } from '@/lib/testing/downloads';
import { runExport } from '../run-export';

useDatabase();

const NOVEMBER = { from: '2026-11-01', to: '2026-11-30' };

let bank, client;
beforeAll(async () => {
  bank = await openBank();
  client = await bank.addClient({ defaultDecision: 'pay' });
  const { user, account } = client;
  await upload(
    user,
    issueCsv(
      account,
      [1, 2, 3, 4, 5].map((serial) => ({ serial, amount: `${serial}0.00` })),
    ),
  );
  await upload(
    user,
    issueCsv(account, [
      { serial: 2, type: 'V' },
      { serial: 3, type: 'S' },
    ]),
  );
  await bank.present(
    presentmentCsv(account, [
      { serial: 1, amount: '10.00', reference: 4711 },
      { serial: 9, amount: '90.00' },
    ]),
  );
  await bank.setClock('2026-11-27T20:00:00Z');
  await bank.setClock('2026-12-03T15:00:00Z');
  await upload(user, issueCsv(account, [{ serial: 4, type: 'V' }]));
});

async function recordsOf(format, query = NOVEMBER) {
  return (await bytesOf(await runExport(client.user, format, query))).toString().split('\r\n').slice(0, -1);
}

test('the complete file has every check as the period left it', async () => {
  const fields = (record) => [
    Number(record.slice(15, 25)),
    record[84],
    Number(record.slice(25, 35)),
    record.slice(35, 41).trim(),
    record.slice(61, 67).trim(),
  ];
  expect((await recordsOf('arp-complete')).map(fields)).toEqual([
    [1, 'R', 1000, '112526', '112026'],
    [2, 'C', 2000, '', '112026'],
    [3, 'S', 3000, '', '112026'],
    [4, 'O', 4000, '', '112026'],
    [5, 'O', 5000, '', '112026'],
    [9, 'P', 9000, '112526', ''],
  ]);
});

test.each([NOVEMBER, { from: '2026-12-01', to: '2026-12-03' }])(
  'it agrees with the reconciliation of %o',
  async (period) => {
    const records = await recordsOf('arp-complete', period);
    const summary = (
      await bytesOf(await renderReport(client.user, 'check-reconciliation', 'csv', period))
    ).toString();
    const lines = { Paid: 'RP', Voided: 'C', Stopped: 'S', 'Closing outstanding': 'O' };
    for (const [line, indicators] of Object.entries(lines)) {
      const amounts = records
        .filter((record) => indicators.includes(record[84]))
        .map((record) => Number(record.slice(25, 35)));
      const dollars = (amounts.reduce((sum, cents) => sum + cents, 0) / 100).toFixed(2);
      expect(summary).toMatch(new RegExp(`,${line},${amounts.length},-?${dollars}\r`));
    }
  },
);

test('the paid-only file carries a sequence number that fits, and is the same in EBCDIC', async () => {
  const records = await recordsOf('arp-paid');
  expect(records.map((record) => record.slice(67, 75).trim())).toEqual(['00004711', '']);

  const bare = await runExport(client.user, 'arp-paid', { ...NOVEMBER, encoding: 'ebcdic', framing: 'bare' });
  expect(decodeEbcdic(await bytesOf(bare))).toBe(records.join(''));
});

test.each([
  [{}, { serial: 12345678901 }, /^Check 12345678901 .* its number has more than 10 digits/],
  [{}, { serial: 8, amount: '100000000.00' }, /^Check 8 .* its amount is over \$99,999,999\.99/],
  [{ number: '1234567890123456' }, { serial: 8 }, /^Check 8 on account ••3456 .* more than 15 digits/],
])('%o with %o is refused before any byte', async (settings, check, message) => {
  const { user, account } = await bank.addClient(settings);
  await upload(user, issueCsv(account, [{ serial: 1 }, check].slice(settings.number ? 1 : 0)));
  await expect(runExport(user, 'arp-complete', { from: '2026-12-01' })).rejects.toThrow(message);
});
