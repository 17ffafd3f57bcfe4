import { beforeAll, expect, test } from 'vitest';
import { readDownload } from '@/lib/downloads/get-download';
import { makeDownload } from '@/lib/downloads/make-download';
import { createSchedule } from '@/lib/schedules/create-schedule';
import { runScheduleNow } from '@/lib/schedules/run-schedule-now';
import { issueCsv, openBank, presentmentCsv, upload } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { bytesOf } from '@/lib/testing/downloads';
import { interchange828, parseX12 } from '@/lib/testing/x12';
import { runExport } from '../run-export';

useDatabase();

const NOVEMBER = { from: '2026-11-01', to: '2026-11-30' };

let client;
beforeAll(async () => {
  const bank = await openBank();
  client = await bank.addClient({ nickname: 'Idle' }, { nickname: 'Pay*ables' }, { nickname: 'Spare' });
  const account = client.accounts[1];
  const payee = 'Consolidated Harbor~Freight and Storage|or Zoë Roe';
  await upload(client.user, issueCsv(account, [{ serial: 1, payee }, { serial: 2 }]));
  await bank.present(presentmentCsv(account, [{ serial: 1, reference: 4711 }, { serial: 9 }]));
  await bank.setClock('2026-12-03T15:00:00Z');
});

const exported = async (query = NOVEMBER) =>
  parseX12(await bytesOf(await runExport(client.user, 'x12-821', query)))[0];

test('the 821 has each paid check under its account, and none that is outstanding or was returned', async () => {
  const { isa, gs, ids, sets } = await exported();
  const [idle, payables, spare] = client.accounts;
  expect([...isa.slice(4, 8), isa[14], gs[0], ...ids]).toEqual([
    'ZZ',
    '123456780',
    'ZZ',
    'CLIENT1',
    'T',
    'FR',
    '821',
  ]);
  expect(sets[0]).toEqual([
    ...['B2A*00*BT', 'DTM*097*20261203*0900', 'DTM*150*20261101', 'DTM*151*20261130', `TRN*1*${gs[5]}`],
    ...['N1*BK*Lakeshore Bank*13*123456780', 'N1*AO*Client 1', 'ENT*1'],
    ...[`ACT*${idle}*Idle***DA`, 'TSU*B*470*0.00*0'],
    ...[`ACT*${payables}*Pay ables***DA`, 'TSU*B*470*100.00*1'],
    ...['FIR*B*475*100.00*20261125*****D*P', 'DTM*102*20261120', 'REF*CK*1', 'REF*TN*4711'],
    ...['NM1*PE*2*Consolidated Harbor Freight and Sto', 'N2*rage', 'N2*or Zoe Roe'],
    ...[`ACT*${spare}*Spare***DA`, 'TSU*B*470*0.00*0'],
  ]);
  expect((await exported({ from: '2026-12-01' })).sets[0].join()).not.toContain('FIR');
  await expect(exported({})).rejects.toThrow('first day');
});

test("each file has a number of its own, and mirrors the client's 828", async () => {
  const { user, account } = client;
  await upload(user, interchange828([{ account, checks: [{ serial: 1 }] }]), { layout: 'x12-828' });
  const subject = { kind: 'export', id: 'x12-821', filters: {} };
  const schedule = await createSchedule(user, { name: 'Cleared', frequency: 'monthly', subject });
  const { id } = await runScheduleNow(user, schedule.id);
  await makeDownload(id);

  const [scheduled] = parseX12(await bytesOf(await readDownload(user, id)));
  expect(scheduled.sets[0]).toContain('REF*CK*1');
  expect([...scheduled.isa.slice(4, 8), ...scheduled.gs.slice(1, 3)]).toEqual([
    'ZZ',
    'LAKESHORE',
    '01',
    'HARBOR',
    'POSPAY',
    'PAYABLES',
  ]);
  expect(new Set([scheduled, await exported(), await exported()].map(({ isa }) => isa[12])).size).toBe(3);
});
