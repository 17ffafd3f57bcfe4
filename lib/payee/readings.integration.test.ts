import { afterAll, beforeAll, expect, test } from 'vitest';
import { changeFileSettings } from '@/lib/bank/file-settings';
import { voidCheck } from '@/lib/checks/void-check';
import { db, transaction } from '@/lib/db/client';
import { lockAccounts } from '@/lib/db/locks';
import { correctSerial } from '@/lib/exceptions/decisions/correct-serial';
import { backOutPresentmentFile } from '@/lib/presentment/back-out-presentment-file';
import { getPresentmentFile } from '@/lib/presentment/get-presentment-file';
import { downloadItemImage } from '@/lib/presentment/item-images';
import {
  addMappingOfEveryType,
  exceptionsOf,
  findCheck,
  issueCsv,
  openBank,
  presentmentCsv,
  upload,
} from '@/lib/testing/bank';
import { cashLetter } from '@/lib/testing/cash-letter';
import { useDatabase } from '@/lib/testing/database';
import { stopReading } from './ocr/read-payee';
import { readingDueAt } from './queue-readings';
import { readPayees, readWaitingPayees } from './read-payees';
import { listPayeeReviews, reviewPayee } from './review-payees';

useDatabase();

const ALTERED = 'ACME SUPPLY OR MARK ROE';

let bank;
beforeAll(async () => {
  bank = await openBank('2026-11-27T12:00:00Z');
});
afterAll(stopReading);

async function day(serials, items) {
  const client = await bank.addClient({ checkService: 'payee' });
  if (serials.length)
    await upload(
      client.user,
      issueCsv(
        client.account,
        serials.map((serial) => ({ serial })),
      ),
    );
  return { ...client, file: items && (await bank.present(await cashLetter(client.account, items))) };
}

const statusOf = async (user, serial) => (await findCheck(user, serial))?.status;
const reasonsOf = async (user) =>
  (await exceptionsOf(user, { sort: 'serial' })).map(({ serial, reasons }) => [serial, ...reasons]);

test('an item is not paid until its payee is read, and then only if it is the one issued', async () => {
  const { user, file } = await day(
    [1, 2, 3, 4],
    [
      { serial: 1 },
      { serial: 2, payee: ALTERED },
      { serial: 3, front: Buffer.from('not a picture') },
      { serial: 4, amountCents: 5 },
      { serial: 1 },
    ],
  );
  expect(file).toMatchObject({
    status: 'processing',
    matchedCount: 0,
    readingCount: 5,
    progress: { phase: 'payees', rowsRead: file.itemCount },
  });
  expect(await statusOf(user, 1)).toBe('exception');

  await readWaitingPayees();
  expect(await getPresentmentFile(bank.admin, file.id)).toMatchObject({
    status: 'processed',
    matchedCount: 1,
    exceptionCount: 4,
  });
  expect(await statusOf(user, 1)).toBe('paid');
  expect(await reasonsOf(user)).toEqual([
    ['1', 'duplicate_paid'],
    ['2', 'payee_mismatch'],
    ['3', 'payee_unreadable'],
    ['4', 'amount_mismatch'],
  ]);

  const [{ payee, images }] = await exceptionsOf(user, { serial: '2' });
  expect([payee, images.sides, images.payeeRegion.width > 0]).toEqual([ALTERED, ['front', 'back'], true]);
  expect(await downloadItemImage(user, images.itemId, 'front')).toMatchObject({ mediaType: 'image/png' });
  const stranger = await bank.addClient();
  await expect(downloadItemImage(stranger.user, images.itemId, 'front')).rejects.toMatchObject({
    code: 'not_found',
  });
});

test('what the client does while an item waits to be read counts', async () => {
  const { user, account } = await day([1], [{ serial: 1 }, { serial: 2 }]);
  await voidCheck(user, (await findCheck(user, 1)).id);
  await upload(user, issueCsv(account, [{ serial: 2 }]));
  await readWaitingPayees();
  expect([await reasonsOf(user), await statusOf(user, 2)]).toEqual([[['1', 'void']], 'paid']);
});

test('a late issue is compared with the payee that was read', async () => {
  const { user, account } = await day([], [{ serial: 1 }, { serial: 2, payee: ALTERED }]);
  await readWaitingPayees();
  await upload(user, issueCsv(account, [{ serial: 1 }, { serial: 2 }]));
  expect(await exceptionsOf(user, { sort: 'serial' })).toMatchObject([
    { state: 'resolved' },
    { state: 'open', reasons: ['payee_mismatch'] },
  ]);
});

test('an item from the posting file gains its image, and is then read', async () => {
  const { user, account } = await day([1]);
  await bank.present(presentmentCsv(account, [{ serial: 1, reference: 77 }]));
  expect(await reasonsOf(user)).toEqual([['1', 'payee_unreadable']]);
  expect(await bank.present(await cashLetter(account, [{ serial: 1, reference: 77 }]))).toMatchObject({
    status: 'processed',
    repeatCount: 1,
  });
  await readWaitingPayees();
  expect(await exceptionsOf(user)).toMatchObject([
    { state: 'resolved', images: { sides: ['front', 'back'] } },
  ]);
});

test('a late image does not pay a check that had cleared before', async () => {
  const { user, account, clientId } = await day([]);
  await upload(user, issueCsv(account, [{ serial: 1, type: 'cleared' }]), {
    mappingId: await addMappingOfEveryType(clientId),
  });
  await bank.present(presentmentCsv(account, [{ serial: 1, reference: 77 }]));
  await bank.present(await cashLetter(account, [{ serial: 1, reference: 77 }]));
  await readWaitingPayees();
  expect(await exceptionsOf(user)).toMatchObject([{ state: 'open', reasons: ['duplicate_paid'] }]);
});

test('a copy that waits to be read does not make a duplicate of its original', async () => {
  const { user, account } = await day([1]);
  await bank.present(presentmentCsv(account, [{ serial: 1, reference: 77 }]));
  await bank.present(await cashLetter(account, [{ serial: 1, reference: 77 }, { serial: 1 }]));
  await readWaitingPayees();
  expect(await exceptionsOf(user)).toMatchObject([
    { state: 'resolved' },
    { state: 'open', reasons: ['duplicate_paid'] },
  ]);
});

async function readQueued() {
  const queued = await db().payeeReading.findMany({ where: { state: 'queued' } });
  await readPayees(
    queued.map(({ itemId }) => String(itemId)),
    { isLastTry: true },
  );
}

test("an account that a large file holds delays no other client's readings", async () => {
  const [busy, free] = [await day([1], [{ serial: 1 }]), await day([1], [{ serial: 1 }])];
  const { id } = await db().account.findFirstOrThrow({ where: { clientId: busy.clientId } });
  let release;
  const released = new Promise((resolve) => (release = resolve));
  let largeFile;
  await new Promise((held) => {
    largeFile = transaction(async () => {
      await lockAccounts([id]);
      held();
      await released;
    });
  });
  await readQueued().finally(release);
  await largeFile;
  expect([await statusOf(busy.user, 1), await statusOf(free.user, 1)]).toEqual(['exception', 'paid']);
  await readWaitingPayees();
  expect(await statusOf(busy.user, 1)).toBe('paid');
});

test("readings that cannot be settled delay no other client's", async () => {
  const [broken, sound] = [await day([1], [{ serial: 1 }]), await day([1], [{ serial: 1 }])];
  await db().$executeRawUnsafe(
    `ALTER TABLE presentment_files ADD CONSTRAINT broken CHECK (id <> '${broken.file.id}' OR matched_count = 0)`,
  );
  await expect(readWaitingPayees()).rejects.toThrow('broken');
  const meanwhile = await statusOf(sound.user, 1);
  await db().$executeRaw`ALTER TABLE presentment_files DROP CONSTRAINT broken`;
  await readWaitingPayees();
  expect([meanwhile, await statusOf(broken.user, 1)]).toEqual(['paid', 'paid']);
});

test('a payee that an operator cleared for one check is compared afresh with another', async () => {
  await changeFileSettings(bank.admin, { reviewsPayees: true });
  const { user } = await day([1, 2], [{ serial: 1, payee: ALTERED }]);
  await readWaitingPayees();
  await changeFileSettings(bank.admin, { reviewsPayees: false });
  await voidCheck(user, (await findCheck(user, 1)).id);
  await reviewPayee(bank.admin, (await listPayeeReviews(bank.admin, {})).data[0].id, { verdict: 'clear' });
  const [{ id }] = await exceptionsOf(user);
  expect(await correctSerial(user, id, { serial: '2' })).toMatchObject({
    state: 'open',
    reasons: ['payee_mismatch'],
  });
});

test('a file that is backed out while its payees wait leaves nothing behind', async () => {
  const { user, file } = await day([1], [{ serial: 1 }]);
  await backOutPresentmentFile(bank.admin, file.id);
  await readWaitingPayees();
  expect([await reasonsOf(user), await statusOf(user, 1)]).toEqual([[], 'issued']);
});

test('operators review first, and what is unreviewed or unread still reaches the client in time', async () => {
  await changeFileSettings(bank.admin, { reviewsPayees: true });
  const { user, file } = await day(
    [1, 2, 3],
    [1, 2, 3].map((serial) => ({ serial, payee: ALTERED })),
  );
  await readWaitingPayees();
  const unread = await day([1], [{ serial: 1 }]);
  const {
    data: [cleared, sent, ignored],
  } = await listPayeeReviews(bank.admin, {});
  expect([await reasonsOf(user), ignored.dueAt]).toEqual([[], '2026-11-27T16:00:00.000Z']);
  await expect(reviewPayee(user, cleared.id, { verdict: 'clear' })).rejects.toMatchObject({
    code: 'forbidden',
  });

  await reviewPayee(bank.admin, cleared.id, { verdict: 'clear' });
  await reviewPayee(bank.admin, sent.id, { verdict: 'send' });
  expect([await statusOf(user, 1), await reasonsOf(user)]).toEqual(['paid', [['2', 'payee_mismatch']]]);
  expect(
    await db().auditEntry.findFirst({ where: { action: 'item.payee_cleared', subjectId: cleared.id } }),
  ).toMatchObject({ before: null, after: { readPayee: expect.any(String) } });

  await bank.setClock(ignored.dueAt);
  const inTime = { deadline: '2026-11-27T18:00:00.000Z', late: false };
  expect(await exceptionsOf(user, { serial: '3' })).toMatchObject([
    { reasons: ['payee_mismatch'], ...inTime },
  ]);
  expect(await exceptionsOf(unread.user)).toMatchObject([{ reasons: ['payee_unreadable'], ...inTime }]);
  expect(await getPresentmentFile(bank.admin, file.id)).toMatchObject({ matchedCount: 1, exceptionCount: 2 });
  await expect(reviewPayee(bank.admin, ignored.id, { verdict: 'clear' })).rejects.toMatchObject({
    code: 'changed',
  });
});

test("a sandbox's clock that jumps past the cutoff still sends an unreviewed payee in time for it", async () => {
  await bank.setClock('2026-11-30T12:00:00Z');
  const { user, account } = await day([1]);
  await bank.present(await cashLetter(account, [{ serial: 1, payee: ALTERED }], '2026-11-27'));
  await readWaitingPayees();
  expect(await exceptionsOf(user)).toEqual([]);

  await bank.setClock('2026-11-30T20:00:00Z');

  expect(await exceptionsOf(user)).toMatchObject([
    { state: 'defaulted', deadline: '2026-11-30T18:00:00.000Z', late: false },
  ]);
});

test.each([
  ['06:00', '10:00'],
  ['10:00', '10:15'],
  ['10:55', '10:58'],
])('for a noon cutoff, an image that comes at %s waits until %s', (arrival, due) => {
  const at = (time) => new Date(`2026-11-27T${time}:00Z`);
  expect(readingDueAt(at('12:00'), at(arrival))).toEqual(at(due));
});
