import { beforeAll, expect, test } from 'vitest';
import { SYSTEM } from '@/lib/access/actor';
import { withinRequest } from '@/lib/core/request-scope';
import { db, transaction } from '@/lib/db/client';
import { rehearse } from '@/lib/db/rehearse';
import { openBank } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { checkChains } from './check-chains';
import { extended } from './entry-hash';
import { readHeadLines, writeHeadLines } from './head-lines';
import { recordAudit } from './record-audit';

useDatabase();

let bank, clientId, otherId, entries;
const event = (owner, more = {}) => ({
  action: 'client.noted',
  subjectId: 'x',
  clientId: owner,
  summary: 'Noted',
  ...more,
});
const note = (...events) => transaction(() => recordAudit(SYSTEM, events));
const faultsOf = ({ chains }) =>
  chains.flatMap(({ name, fault }) => (fault ? [[name, fault.kind, fault.position]] : []));

beforeAll(async () => {
  bank = await openBank();
  [{ clientId }, { clientId: otherId }] = [await bank.addClient(), await bank.addClient()];
  const awkward = { z: [1.5, null, { b: 1e21, a: -0 }], 10: 'Zoë 🙂 "\\\n', 9: undefined, at: new Date(0) };
  await withinRequest({ address: '203.0.113.9', userAgent: null }, () =>
    note(event(clientId, { before: awkward, after: {} }), event(null), event(clientId)),
  );
  entries = await db().auditEntry.findMany({ where: { clientId }, orderBy: { id: 'asc' } });
});

/** As the owner of the database could, and undone afterwards. */
function tampered(change, kept) {
  return rehearse(async () => {
    await db().$executeRaw`ALTER TABLE audit_entries DISABLE TRIGGER USER`;
    await db().$executeRaw`ALTER TABLE audit_chains DISABLE TRIGGER USER`;
    await change();
    return faultsOf(await checkChains(kept));
  });
}
const alter = (position, data) => db().auditEntry.updateMany({ where: { clientId, position }, data });
const remove = (position) => db().auditEntry.deleteMany({ where: { clientId, position } });

test('an untouched log verifies, with a chain for the bank and for each client', async () => {
  const verdict = await checkChains();
  expect(verdict.ok).toBe(true);
  expect(verdict.chains.map(({ name }) => name).sort()).toEqual(['bank', clientId, otherId].sort());
  expect(entries.map(({ position }) => position)).toEqual([1, 2, 3, 4, 5]);
  expect(entries[3].address).toBe('203.0.113.9');
  expect((await checkChains([], clientId)).chains).toMatchObject([{ length: 5, hash: entries[4].hash }]);
});

test('what Postgres would change or refuse is hashed as it is stored', async () => {
  const [typed, kept] = ['a\0 \ud83d \ude42 🙂 \\u0000', 'a\ufffd \ufffd \ufffd 🙂 \\u0000'];
  const author = { ...bank.admin, id: bank.admin.id.toUpperCase() };
  const odd = event(otherId.toUpperCase(), { subjectId: 'odd', summary: typed, after: { [typed]: [typed] } });
  await transaction(() => recordAudit(author, odd));
  expect(await db().auditEntry.findMany({ where: { subjectId: 'odd' } })).toMatchObject([
    { summary: kept, after: { [kept]: [kept] } },
  ]);
  expect(faultsOf(await checkChains())).toEqual([]);
});

test('the hash of an entry never changes between releases', () => {
  const entry = {
    at: '2026-11-24T15:00:00.000Z',
    actorKind: 'system',
    actorId: null,
    actorName: 'Positive Pay',
    actorRole: null,
    address: null,
    clientId: null,
    action: 'bank.created',
    subjectType: 'bank',
    subjectId: '1',
    summary: 'Zoë',
    before: null,
    after: { b: 1, a: [true] },
  };
  expect(extended({ name: 'bank', length: 0, hash: '' }, entry).hash).toBe(
    '0337478a3e70c0a5a90cf67a0f32fd0856944d66e79f8aa4e62bbaa6fb718e2f',
  );
});

test('the database refuses to change the log, or to move a head back', async () => {
  for (const change of [
    () => alter(2, { summary: 'x' }),
    () => remove(2),
    () => db().$executeRaw`TRUNCATE audit_entries`,
    () => db().auditChain.deleteMany(),
    () => db().auditChain.updateMany({ data: { length: 1 } }),
    () => db().auditChain.updateMany({ data: { hash: 'x' } }),
  ])
    await expect(change()).rejects.toThrow(/append-only|onstraint/);
  expect((await checkChains()).ok).toBe(true);
});

test.each([
  { at: new Date(0) },
  { actorKind: 'user' },
  { actorId: '00000000-0000-4000-8000-000000000000' },
  { actorName: 'Someone else' },
  { actorRole: 'teller' },
  { address: '203.0.113.10' },
  { action: 'client.other' },
  { subjectType: 'user' },
  { subjectId: 'y' },
  { summary: 'Nothing' },
  { before: {} },
  { after: { paid: 1 } },
  { hash: '0'.repeat(64) },
])('changing %j is found at that entry', async (data) => {
  expect(await tampered(() => alter(4, data))).toEqual([[clientId, 'altered', 4]]);
});

test.each([
  ['the first entry is deleted', () => remove(1), 'missing', 1],
  ['two are deleted', () => remove({ in: [2, 4] }), 'missing', 2],
  ['the end is cut off', () => remove({ gte: 4 }), 'missing', 4],
  ['every entry is deleted', () => remove({ gte: 1 }), 'missing', 1],
  [
    'the chain goes with its head',
    () => remove({ gte: 1 }).then(() => db().auditChain.delete({ where: { name: clientId } })),
    'missing',
    1,
  ],
  ['a gap is closed up', () => remove(4).then(() => alter(5, { position: 4 })), 'altered', 4],
  [
    'an entry is put at the end',
    () =>
      db().auditEntry.create({ data: { ...entries[4], id: undefined, before: {}, after: {}, position: 6 } }),
    'added',
    6,
  ],
])('when %s', async (_, change, kind, position) => {
  expect(await tampered(change)).toEqual([[clientId, kind, position]]);
});

test('a chain that is rewritten or cut back, head and all, is found by the heads that were kept', async () => {
  const kept = readHeadLines(`A day's output\n${writeHeadLines(await checkChains())}`);
  const [previous, last] = entries.slice(-2);
  const setHead = (length, hash) =>
    db().auditChain.update({ where: { name: clientId }, data: { length, hash } });
  async function rewrite() {
    const forged = { ...last, at: last.at.toISOString(), summary: 'Forged' };
    const { hash } = extended({ name: clientId, length: 4, hash: previous.hash }, forged);
    await alter(5, { summary: 'Forged', hash });
    await setHead(5, hash);
  }
  const cutBack = () => remove(5).then(() => setHead(4, previous.hash));

  expect([await tampered(rewrite), await tampered(cutBack)]).toEqual([[], []]);
  expect(await tampered(rewrite, kept)).toEqual([[clientId, 'rewritten', 5]]);
  expect(await tampered(cutBack, kept)).toEqual([[clientId, 'missing', 5]]);
  await note(event(clientId));
  expect((await checkChains(kept)).ok).toBe(true);
});

/** Records `events`, and keeps its transaction open until `meanwhile` is done. */
async function whileOpen(events, meanwhile) {
  let recorded;
  const done = new Promise((resolve) => (recorded = resolve)).then(meanwhile);
  await transaction(async () => {
    await recordAudit(SYSTEM, events);
    recorded();
    await done;
  });
}

test('long work holds up nobody, and a flood of entries holds up no other client', async () => {
  await whileOpen([event(clientId)], () => note(event(clientId)));
  await whileOpen(Array(5001).fill(event(clientId)), () => note(event(otherId), event(null)));
  expect((await checkChains()).ok).toBe(true);
});

test('many writers at once, across chains in either order, leave every chain whole', async () => {
  const before = await db().auditEntry.count();
  const owners = [clientId, otherId, null];
  await Promise.all(
    Array.from({ length: 30 }, (_, turn) =>
      note(...(turn % 2 ? owners : owners.toReversed()).map((id) => event(id))),
    ),
  );
  await rehearse(() => note(event(clientId)));
  expect(await db().auditEntry.count()).toBe(before + 90);
  expect((await checkChains()).ok).toBe(true);
});
