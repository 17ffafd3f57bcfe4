import { strict as assert } from 'node:assert';
import { createChance } from '../measure-payee/chance.js';
import { SURNAMES } from './checks.js';
import { millisecondsOf, percentile } from './timing.js';

const PAGE_ROWS = 50;
const [WARM_UP_CALLS, TIMED_CALLS] = [5, 40];
const DEPTHS_KEPT = 10;

/**
 * Cursors from the start of a list to its end. They are found by walking it, so they are the very ones
 * that a person would reach.
 */
async function cursorsAlong(read, route) {
  const cursors = [];
  for (let cursor = ''; cursor !== null;) {
    cursors.push(cursor);
    const { nextCursor } = JSON.parse(await read(`/api/v1${route}&limit=1000${cursor}`));
    cursor = nextCursor && `&cursor=${nextCursor}`;
  }
  const step = (cursors.length - 1) / (DEPTHS_KEPT - 1);
  return Array.from({ length: DEPTHS_KEPT }, (_, depth) => cursors[Math.round(depth * step)]);
}

/** A `route` has its page's filter and sort. `searches` gives those that are timed in turn. */
function listsOf(read, registerCount) {
  const chance = createChance(registerCount);
  const several = (search) => Array.from({ length: TIMED_CALLS }, search);
  const atDepths = (route) => cursorsAlong(read, route);
  return [
    {
      name: 'Exception queue',
      page: '/exceptions?',
      route: '/exceptions?state=open&sort=deadline&order=asc',
      searches: atDepths,
    },
    {
      name: 'Check search, by serial',
      page: '/checks?',
      route: '/checks?',
      searches: () =>
        several(() => 500 * chance.whole(1, registerCount / 500 - 1) + chance.whole(0, 99)).map(
          (serial) => `&serialFrom=${serial}&serialTo=${serial}`,
        ),
    },
    {
      name: 'Check search, by payee',
      page: '/checks?',
      route: '/checks?',
      searches: async (route) => [
        ...(await atDepths(`${route}&payee=${SURNAMES[0]}`)).map(
          (cursor) => `&payee=${SURNAMES[0]}${cursor}`,
        ),
        ...several(() => `&payee=${chance.pick(SURNAMES).toLowerCase()}`).slice(DEPTHS_KEPT + 2),
        '&payee=Supply',
        '&payee=Nobody',
      ],
    },
    { name: 'Check search, unfiltered', page: '/checks?', route: '/checks?', searches: () => [''] },
    { name: 'Processing log', page: '/issue-files?', route: '/issue-files?', searches: atDepths },
    { name: 'Audit log', page: '/audit?', route: '/audit-entries?', searches: atDepths },
  ];
}

async function p95Of(read, path, searches) {
  const times = [];
  for (let call = -WARM_UP_CALLS; call < TIMED_CALLS; call++) {
    const milliseconds = await millisecondsOf(() => read(path + searches.at(call % searches.length)));
    if (call >= 0) times.push(milliseconds);
  }
  return percentile(times, 95);
}

/** Reads as a signed-in person. A page that fails after its first byte still answers 200, and says so only inside. */
export function readerFor(bank, cookie) {
  return async (path) => {
    const text = await bank.call(path, { cookie });
    assert(!text.includes('data-dgst'), `${path} failed while it was drawn`);
    return text;
  };
}

/** Times each list as the whole page that a person gets, and as the API's answer. */
export async function measurePages(readers, registerCount) {
  const measured = [];
  for (const [who, read] of Object.entries(readers)) {
    for (const { name, page, route, searches } of listsOf(read, registerCount)) {
      const asked = await searches(route);
      const pageMs = await p95Of(read, page, asked);
      const apiMs = await p95Of(read, `/api/v1${route}&limit=${PAGE_ROWS}`, asked);
      measured.push({ name: `${name}, for ${who}`, pageMs, apiMs });
    }
  }
  return measured;
}
