import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { PACKAGE_ROOT } from '@/lib/core/package-root';
import { db } from '@/lib/db/client';
import { closePool } from '@/lib/db/pool';
import { CALLERS } from '@/lib/testing/access/callers';
import { furnishBank } from '@/lib/testing/access/furnish-bank';
import { fillIn, gapsBetween, leaksIn, liveTextIn } from '@/lib/testing/access/judge';
import { PASSWORD } from '@/lib/testing/access/people';
import { ACTION_ROWS, PAGE_ROWS } from '@/lib/testing/access/rows';
import { Installation } from '@/lib/testing/installation';
import { builtActions, callAction, pathOf, signIn } from '@/lib/testing/server-actions';

const APP_SECRET = randomBytes(32).toString('hex');
/** A start, and then a whole bank's records. */
const SET_UP_TIMEOUT_MILLISECONDS = 300_000;

let installation, origin, scene;
const cookies = {};

const signInAs = (caller, person) => (caller === 'nobody' ? '' : signIn(origin, person.email, PASSWORD));

beforeAll(async () => {
  installation = await Installation.create({ environment: { APP_SECRET } });
  origin = installation.origin;
  // A worker would move the records on while they are being asked for.
  await installation.serve(['serve', '--no-worker']);
  const { url } = await installation.postgres();
  Object.assign(process.env, { DATABASE_URL: url, APP_SECRET, PUBLIC_URL: origin });
  scene = await furnishBank();
  for (const caller of CALLERS) cookies[caller] = await signInAs(caller, scene.people[caller]);
}, SET_UP_TIMEOUT_MILLISECONDS);
afterAll(async () => {
  await closePool();
  await installation.remove();
});

function sourcesIn(folder) {
  const files = readdirSync(join(PACKAGE_ROOT, folder), { recursive: true });
  return files.filter((file) => /(?<!\.test)\.tsx?$/.test(file)).map((file) => `${folder}/${file}`);
}

test('every page and route handler has a row, and every row one of them', () => {
  const paths = sourcesIn('app')
    .filter((file) => /\/(page|route)\.tsx?$/.test(file))
    .map(pathOf);
  expect(gapsBetween(paths, PAGE_ROWS)).toEqual({ withoutRow: [], stale: [] });
});

test('route handlers outside the API answer only GET, which is all that their rows try', () => {
  const handlers = sourcesIn('app').filter(
    (file) => file.endsWith('/route.ts') && !file.includes('/api/v1/'),
  );
  const writes = /\b(function|const|as) (POST|PUT|PATCH|DELETE)\b|\{[^}]*\bPOST\b[^}]*\} =/;
  expect(handlers.filter((file) => writes.test(readFileSync(join(PACKAGE_ROOT, file), 'utf8')))).toEqual([]);
});

test('every server action has a row, and every row an action', () => {
  const named = new Set(ACTION_ROWS.map(([name]) => name));
  expect(
    builtActions()
      .map(({ name }) => name)
      .sort(),
  ).toEqual([...named].sort());
});

/** Someone who is let in may be sent on, as a teller is from the home page. */
async function visit(path, cookie, follows) {
  const response = await fetch(origin + path, { headers: { cookie }, redirect: 'manual' });
  const [text, location] = [await response.text(), response.headers.get('location') ?? ''];
  if (follows && location && !location.startsWith('/sign-in')) return visit(location, cookie, follows);
  return {
    outcome: `${response.status} ${location}`,
    text,
    mediaType: response.headers.get('content-type') ?? '',
  };
}

test.for(PAGE_ROWS)('%s is for %j', async ([page, allowed, refusal]) => {
  const { records } = scene;
  const path = fillIn(page, records);
  async function tryAs(caller, sent) {
    const { outcome, text, mediaType } = await visit(sent, cookies[caller], allowed.includes(caller));
    expect
      .soft([...leaksIn(text, { caller, sent, records }), ...liveTextIn(text, mediaType)], caller)
      .toEqual([]);
    return outcome;
  }

  for (const caller of CALLERS) {
    const refused = refusal ?? (caller === 'nobody' ? /^307 \/sign-in/ : /^404/);
    expect.soft(await tryAs(caller, path), caller).toMatch(allowed.includes(caller) ? /^200/ : refused);
  }
  if (!allowed.includes('outsider')) return;
  for (const filter of ['clientId={client}&client={client}', 'accountId={accountId}&account={account}']) {
    expect.soft(await tryAs('outsider', `${path}?${fillIn(filter, records)}`), filter).toMatch(/^(200|404)/);
  }
});

test.for(ACTION_ROWS)('the action %s is for %j', async ([name, allowed, arrange, refusal]) => {
  for (const caller of CALLERS) {
    // Nothing is rolled back, so each call is made by a new person.
    const person = await scene.addPerson(caller);
    const signInNow = () => signInAs(caller, person);
    const { parameters, cookie = await signInNow() } = await arrange({ person, signIn: signInNow });

    const { status, text, redirect } = await callAction(origin, name, parameters, { headers: { cookie } });
    await db().bank.updateMany({ data: { secondFactorRule: 'optional' } });
    const what = `${caller} got ${status} ${text.slice(0, 300)}`;
    expect.soft(redirect !== null || text.includes('"answer":'), what).toBe(allowed.includes(caller));
    if (!allowed.includes(caller)) expect.soft(text, caller).toMatch(refusal);
  }
});
