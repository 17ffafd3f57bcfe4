import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isError } from '@/lib/formats/problem';
import { sourceOf, TODAY } from '@/lib/testing/formats';
import { interchange828, parseX12 } from '@/lib/testing/x12';
import { read828 } from '../828/read-828';
import { write824 } from './write-824';
import { write997 } from './write-997';

const SOUND = interchange828([{ checks: [{ serial: 1 }] }]);

async function answer(text) {
  const batches = [];
  for await (const batch of read828(sourceOf(text), { today: TODAY })) batches.push(batch);
  const errors = batches.flatMap(({ problems }) => problems).filter(isError);
  errors.sort((one, other) => one.line - other.line);
  const { received } = batches.at(-1);
  let controlNumber = 0;
  const nextStamp = async () => ({ controlNumber: ++controlNumber, date: TODAY, time: '09:31' });
  const parse = async (pieces) => {
    let written = '';
    for await (const piece of pieces) written += piece;
    return written === '' ? [] : parseX12(written);
  };
  async function* reasons() {
    yield* errors;
  }
  return {
    errors,
    syntax: await parse(write997(received, nextStamp)),
    result: await parse(write824(received, { isLoaded: errors.length === 0, reasons }, nextStamp)),
  };
}

test('each interchange is answered in one of its own, addressed back to its sender', async () => {
  const { syntax, result } = await answer(
    SOUND + interchange828([{ checks: [{ serial: 2 }] }], { sender: 'DOCKS', usage: 'T' }),
  );
  expect(syntax.map(({ isa }) => isa.slice(4, 15).join(' '))).toEqual([
    'ZZ LAKESHORE 01 HARBOR 270315 0931 U 00401 1 0 P',
    'ZZ LAKESHORE 01 DOCKS 270315 0931 U 00401 2 0 T',
  ]);
  expect(syntax[0]).toMatchObject({
    gs: ['FA', 'POSPAY', 'PAYABLES', '20270315', '0931', '1', 'X', '004010'],
    ids: ['997'],
    sets: [['AK1*DA*7', 'AK2*828*0001', 'AK5*A', 'AK9*A*1*1*1']],
  });
  expect(result.map(({ gs, ids }) => [gs[0], ...ids])).toEqual([
    ['AG', '824'],
    ['AG', '824'],
  ]);
});

test.each([
  ['20261120', '20261320', 'AK3*DAD*3**8 AK4*3*373*8*20261320 AK5*R*5 AK9*R*1*1*0'],
  ['*1*100.00*', '*1**', 'AK3*DAD*3**8 AK4*8*782*2 AK5*R*5 AK9*R*1*1*0'],
  ['BAU*RUN1', 'BAU*', 'AK3*BAU*2**8 AK4*1*127*1 AK5*R*5 AK9*R*1*1*0'],
  ['*CHK*', '*CHECK*', 'AK3*BAU*2**8 AK4*2*591*5*CHECK AK5*R*5 AK9*R*1*1*0'],
  ['NM1*PE*2*Acme Supply', 'DTM*102*20261101', 'AK3*DTM*4**6 AK5*R*5 AK9*R*1*1*0'],
  ['NM1*PE*2*Acme Supply', 'and sons', 'AK3*ZZZ*4**1 AK5*R*5 AK9*R*1*1*0'],
  ['NM1*PE*2*Acme Supply', 'BAU*2', 'AK3*BAU*4**7 AK5*R*5 AK9*R*1*1*0'],
  ['CTT*1', 'NM1*PE*2*Oak', 'AK3*NM1*5**5 AK3*CTT*6**3 AK5*R*5 AK9*R*1*1*0'],
  ['SE*6*0001', 'SE*7*0002', 'AK5*R*4*3 AK9*R*1*1*0'],
  ['SE*6*0001~', '', 'AK5*R*2 AK9*R*1*1*0'],
  ['ST*828', 'ST*820', 'AK5*R*1 AK9*R*1*1*0'],
  ['GE*1*7', 'GE*2*8', 'AK5*R AK9*R*2*1*0*5*4'],
  ['GE*1*7~', '', 'AK5*R AK9*R*1*1*0*3'],
  ['GS*DA', 'GS*RA', 'AK5*R AK9*R*1*1*0*1'],
  ['004010', '005010', 'AK5*R AK9*R*1*1*0*2'],
  ['IEA*1', 'IEA*2', 'AK5*R AK9*R*1*1*0'],
  ['DAD*1', 'DAD*2', 'AK5*A AK9*A*1*1*1'],
])('with %s as %s, the 997 says %s, and the 824 rejects', async (from, to, verdict) => {
  const { syntax, result } = await answer(SOUND.replace(from, to));
  expect(syntax[0].sets[0].slice(2).join(' ')).toBe(verdict);
  expect(result[0].sets[0].slice(1, 3)).toEqual([
    expect.stringMatching(/^OTI\*TR/),
    expect.stringMatching(/^TED/),
  ]);
});

test('a fault in one set rejects the sound ones too, and is quoted in its own alone', async () => {
  const { syntax, result } = await answer(
    interchange828([{ checks: [{ serial: 1 }] }, { checks: [{ serial: 2, amount: '1,5' }] }]),
  );
  expect(syntax[0].sets[0].filter((text) => /^AK[59]/.test(text))).toEqual([
    'AK5*R',
    'AK5*R*5',
    'AK9*R*2*2*0',
  ]);
  expect(result[0].sets.map((set) => set.slice(1))).toEqual([
    [
      'OTI*TR*TN*RUN1*****7*0001*828',
      'TED*024*A file loads whole or not at all, and another part of this',
      'NTE**one was refused. Send this set again.',
    ],
    [
      'OTI*TR*TN*RUN2*****7*0002*828',
      'TED*848*Line 11: DAD08 must be a plain number, like 1250.75.*DAD**8**1,5',
    ],
  ]);
});

test('a 997 that is sent to us is not answered', async () => {
  expect(await answer(SOUND.replace('GS*DA', 'GS*FA'))).toMatchObject({ syntax: [], result: [] });
});

test('whatever the damage, the answers are sound, and accept only what has no error', async () => {
  const theirs = SOUND.replaceAll('*', '|').replaceAll('~', '\n');
  const damage = fc.tuple(
    fc.nat(theirs.length),
    fc.nat(12),
    fc.constantFrom('', '*', '~', '>', '|', '\n', 'é', '9', '\0'),
  );
  const property = fc.asyncProperty(fc.array(damage, { minLength: 1, maxLength: 3 }), async (damages) => {
    const text = damages.reduce(
      (all, [at, lost, added]) => all.slice(0, at) + added + all.slice(at + lost),
      theirs,
    );
    const { errors, result } = await answer(text);
    const verdicts = result.flatMap(({ sets }) => sets.map(([, verdict]) => verdict.slice(0, 6)));
    expect(verdicts.includes('OTI*TA')).toBe(errors.length === 0);
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});
