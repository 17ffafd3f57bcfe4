import { beforeAll, expect, test } from 'vitest';
import { hasDuty, maySomewhere } from '@/lib/access/authorize';
import { db, inTransaction, transaction } from '@/lib/db/client';
import { CALLERS } from '@/lib/testing/access/callers';
import { furnishBank } from '@/lib/testing/access/furnish-bank';
import { fillIn, gapsBetween, leaksIn, liveTextIn, routeOf } from '@/lib/testing/access/judge';
import { API_ROWS } from '@/lib/testing/access/rows';
import { useDatabase } from '@/lib/testing/database';
import { handleApiRequest } from './handle-request';
import { withoutParameters } from './media-types';
import { openApiDocument } from './openapi/document';
import { OPERATIONS } from './operations';

useDatabase();

const ORIGIN = 'http://127.0.0.1:3000';
const ROUTES = new Map(OPERATIONS.map((operation) => [`${operation.method} ${operation.path}`, operation]));
const REFUSALS = { 401: 'unauthenticated', 403: 'forbidden', 404: 'not_found' };

let scene;
beforeAll(async () => {
  scene = await furnishBank();
});

async function rolledBack(work) {
  const undo = new Error('Rolled back');
  let result;
  await transaction(async () => {
    result = await work();
    throw undo;
  }).catch((error) => {
    if (error !== undo) throw error;
  });
  return result;
}

/** The audit log is left out, since it records reads too. */
async function countWrites() {
  const [{ count }] = await db().$queryRaw`
    SELECT sum(n_tup_ins + n_tup_upd + n_tup_del)::int AS count FROM pg_stat_xact_user_tables
    WHERE schemaname NOT LIKE 'pg_temp%' AND relname NOT LIKE 'audit%'`;
  return count;
}

async function send(caller, person, request, body, arranged) {
  const { records } = scene;
  const known = { ...arranged, ...records, self: person.id };
  const [method, path] = fillIn(request, known).split(' ');
  const text = body?.constructor === Object ? JSON.stringify(body) : body;
  const content = typeof text === 'string' ? fillIn(text, known) : text;

  const onlyReads = method === 'GET' && inTransaction();
  const writesBefore = onlyReads && (await countWrites());
  const response = await handleApiRequest(
    new Request(`${ORIGIN}/api/v1${path}`, { method, body: content, headers: { origin: ORIGIN } }),
    async () => (caller === 'nobody' ? null : person),
  );
  const answer = await response.text();
  const isOurCsv = /\.csv"/.test(response.headers.get('content-disposition')) && !path.endsWith('/original');
  const faults = [
    ...leaksIn(answer, { caller, sent: path + content, records }).map((leak) => `gives away ${leak}`),
    ...liveTextIn(answer, isOurCsv ? 'csv' : '').map((cell) => `has the formula ${cell}`),
    ...(onlyReads && (await countWrites()) > writesBefore ? ['writes'] : []),
  ];
  const mediaType = withoutParameters(response.headers.get('content-type'));
  return { status: response.status, mediaType, text: answer, faults };
}

async function call(caller, request, body, { arrange, commits = false } = {}) {
  const person = commits ? await scene.addPerson(caller) : scene.people[caller];
  const work = async () => send(caller, person, request, body, await arrange?.({ ...scene, person }));
  return commits ? work() : rolledBack(work);
}

/** Where the owner's people are let in, the outsider must not even learn that the record exists. */
function refusalsFor(caller, allowed) {
  if (caller === 'nobody') return [401];
  const isOwners = allowed.includes('clientAdmin') || allowed.includes('clientUser');
  return caller === 'outsider' && isOwners ? [404] : [403, 404];
}

test('every route has a row, and every row a route', () => {
  expect(gapsBetween([...ROUTES.keys()], API_ROWS)).toEqual({ withoutRow: [], stale: [] });
});

test.for(API_ROWS)('%s is for %j', async ([request, allowed, body, options]) => {
  const operation = ROUTES.get(routeOf(request, [...ROUTES.keys()]));
  const { responses } = openApiDocument().paths[operation.path][operation.method.toLowerCase()];
  for (const caller of CALLERS) {
    const { status, mediaType, text, faults } = await call(caller, request, body, options);
    const what = `${caller} got ${status} ${text.slice(0, 200)}`;
    expect.soft(faults, what).toEqual([]);
    expect.soft(responses, what).toHaveProperty([status]);
    if (status < 300) expect.soft(responses[status]?.content, what).toHaveProperty([mediaType]);
    if (!allowed.includes(caller)) {
      const expected = refusalsFor(caller, allowed).map((refusal) => `${refusal} ${REFUSALS[refusal]}`);
      expect.soft(expected, what).toContain(`${status} ${/"code":"(\w+)"/.exec(text)?.[1]}`);
    } else if (status >= 300) {
      expect.soft(status, what).toBeLessThan(300);
    } else if (operation.answer) {
      // Parsing drops any field that the route does not declare.
      expect.soft(operation.answer.parse(JSON.parse(text)), what).toEqual(JSON.parse(text));
    }
  }
});

test('the rights that a route says it needs are those of the people whom it lets in', () => {
  const insiders = CALLERS.filter((caller) => !['nobody', 'outsider'].includes(caller));
  const holds = (caller, right) =>
    hasDuty(scene.people[caller], right) || maySomewhere(scene.people[caller], right);
  for (const [route, { needs }] of ROUTES) {
    if (!Array.isArray(needs)) continue;
    const rows = API_ROWS.filter(([request]) => routeOf(request, [...ROUTES.keys()]) === route);
    expect
      .soft(
        insiders.filter((caller) => needs.every((right) => holds(caller, right))),
        route,
      )
      .toEqual(insiders.filter((caller) => rows.some(([, allowed]) => allowed.includes(caller))));
  }
});

const TALLIED = API_ROWS.filter(([request]) => ROUTES.get(request)?.query?.shape.tally);

test.for(TALLIED)('%s tallies all that it lists, and nothing else', async ([request, allowed]) => {
  for (const caller of allowed) {
    const whole = JSON.parse((await call(caller, `${request}?limit=1000`)).text);
    const first = JSON.parse((await call(caller, `${request}?limit=1&tally=true`)).text);
    expect(whole).not.toHaveProperty('tally');
    expect(first.tally.count, caller).toBe(whole.data.length);
    expect(ROUTES.get(request).answer.parse(first)).toEqual(first);
  }
});

const OWNER_FILTERS = [
  'clientId={client}',
  'account={account}',
  'accountId={accountId}',
  'actorId={colleague}',
  'subjectType=client&subjectId={client}',
];
const LISTS = API_ROWS.filter(
  ([request, allowed]) => /^GET [^{]+$/.test(request) && allowed.includes('outsider'),
);

test.for(LISTS)("%s shows the outsider nothing of the owner's, however it is filtered", async ([request]) => {
  const { query } = ROUTES.get(routeOf(request, [...ROUTES.keys()]));
  const takes = (filter) => [...new URLSearchParams(filter).keys()].every((name) => query?.shape[name]);
  const filters = OWNER_FILTERS.filter(takes).map((filter) => (request.includes('?') ? '&' : '?') + filter);

  // An empty list would pass whatever the route did.
  expect((await call('clientAdmin', request)).text).not.toMatch(/^\{"data":\[\]/);
  for (const filter of ['', ...filters]) {
    const { status, text, faults } = await call('outsider', request + filter);
    expect([200, 404], filter).toContain(status);
    expect(faults, filter).toEqual([]);
    // The outsider has no items, so a total above zero counts the owner's.
    expect(text, filter).not.toMatch(/"(count|totalCents)":[1-9]/);
  }
});
