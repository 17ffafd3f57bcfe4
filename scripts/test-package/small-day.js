import { expect } from 'vitest';
import { cashLetter } from '@/lib/testing/cash-letter';

const ACCOUNT = '4100200300';
const ISSUES = `account,check_number,amount,issue_date,payee
${ACCOUNT},1001,100.00,2026-11-20,Acme Supply
${ACCOUNT},1002,100.00,2026-11-20,Birch Freight
`;

/** A day that reaches all that the product loads from other packages: OCR, images, fonts and workbooks. */
export async function runSmallDay(origin, apiKey) {
  async function call(path, body, type = 'application/json') {
    const answer = await fetch(`${origin}/api/v1${path}`, {
      method: body ? 'POST' : 'GET',
      headers: { Authorization: `Bearer ${apiKey}`, 'Content-Type': type },
      body: type === 'application/json' ? JSON.stringify(body) : body,
    });
    expect(answer.ok, `${path}: ${await answer.clone().text()}`).toBe(true);
    return answer;
  }
  const json = async (...request) => (await call(...request)).json();
  const text = async (path) => (await call(path)).text();

  await call('/sandbox/clock', { now: '2026-11-24T13:00:00Z' });
  const { id: clientId } = await json('/clients', { name: 'Harbor Supply' });
  await call('/accounts', { clientId, number: ACCOUNT, nickname: 'Operating', checkService: 'payee' });
  const upload = `/issue-files?name=checks.csv&layout=standard-csv&clientId=${clientId}&wait=true`;
  expect(await json(upload, ISSUES, 'text/csv')).toMatchObject({ status: 'processed', loadedCount: 2 });

  const checks = [
    { serial: 1001, payee: 'ACME SUPPLY' },
    { serial: 1002, payee: 'QUINCY MALLORY' },
  ];
  const letter = await cashLetter(ACCOUNT, checks, '2026-11-23');
  await call('/presentment-files?name=day.x937&wait=true', letter, 'application/octet-stream');
  const { data: exceptions } = await json('/exceptions');
  expect(exceptions).toMatchObject([{ serial: '1002', reasons: ['payee_mismatch'] }]);
  const [{ id, images }] = exceptions;
  expect(await text(`/items/${images.itemId}/front`)).toMatch(/^.PNG/);

  await call('/sandbox/clock', { now: '2026-11-25T03:00:00Z' });
  expect(await json(`/exceptions/${id}`)).toMatchObject({ decision: 'return' });
  expect((await json('/outgoing-files')).data).not.toEqual([]);
  expect(await text('/reports/exception-items/content?format=pdf')).toMatch(/^%PDF.*DejaVu/s);
  expect(await text('/reports/exception-items/content?format=xlsx')).toMatch(/^PK/);
}

/** Follows the sign-in page to its style sheets and scripts, and a style sheet to its font. */
export async function expectWholePage(origin) {
  async function get(path) {
    const answer = await fetch(new URL(path, origin));
    expect(answer.status, path).toBe(200);
    return answer.text();
  }

  const page = await get('/sign-in');
  const linked = [...page.matchAll(/(?:href|src)="(\/_next\/static\/[^"]+)"/g)].map(([, path]) => path);
  const assets = (await Promise.all(linked.map(get))).join('');
  const [, font] = /url\((\/_next\/static\/[^)]+\.woff2)\)/.exec(assets);
  expect(await get(font)).toMatch(/^wOF2/);
  expect(await get('/icon.svg')).toContain('<svg');
}
