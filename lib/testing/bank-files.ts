import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import type { PresentedBatch } from '@/lib/formats/presented/item';
import { type PresentedFileOptions, readPresentedFile } from '@/lib/formats/presented/read-presented-file';
import type { X9FileOptions } from '@/lib/formats/x9/outgoing';
import { sourceOf, TODAY } from './formats';

export const RUNS = {
  seed: Number(process.env.TEST_SEED ?? 1),
  numRuns: Number(process.env.TEST_RUNS ?? 200),
};

export const X9_OPTIONS: X9FileOptions = {
  originRouting: '271000013',
  destinationRouting: '071000301',
  businessDate: '2027-03-12',
  creationDate: '2027-03-13',
  creationTime: '01:30',
  fileNumber: 2,
  isTest: false,
};

export function bytesOf(chunks: AsyncIterable<Uint8Array>): Promise<Buffer> {
  return buffer(chunks);
}

/** All the batches of a presentment file as one. */
export async function readPresented(
  content: string | Uint8Array,
  { chunkBytes, ...options }: Partial<PresentedFileOptions> & { chunkBytes?: number } = {},
): Promise<Required<PresentedBatch>> {
  const batches: PresentedBatch[] = [];
  for await (const batch of readPresentedFile(sourceOf(content, chunkBytes), { today: TODAY, ...options })) {
    batches.push(batch);
  }
  return {
    records: batches.flatMap((batch) => batch.records),
    problems: batches.flatMap((batch) => batch.problems),
    balances: batches.flatMap((batch) => batch.balances ?? []),
    transactions: batches.flatMap((batch) => batch.transactions ?? []),
    unpresented: batches.flatMap((batch) => batch.unpresented ?? []),
    disregarded: batches.flatMap((batch) => batch.disregarded ?? []),
  };
}

/** Changes, removes or inserts a few bytes at one place. */
export const anyDamage = fc
  .record({
    at: fc.nat(),
    removed: fc.nat(4),
    inserted: fc.uint8Array({ maxLength: 4 }),
    inPlace: fc.boolean(),
  })
  .map(({ at, removed, inserted, inPlace }) => (file: Buffer): Buffer => {
    const start = at % file.length;
    const end = start + (inPlace ? inserted.length : removed);
    return Buffer.concat([file.subarray(0, start), inserted, file.subarray(end)]);
  });

/** The lines of a BAI2 file of one account, so that the first of `details` is on line 4. */
export function bai2File(
  details: string[],
  totalCents: number,
  { group = '02,LAKE,071000301,1,270312,,USD,2/', account = '03,005510022,/' } = {},
): string[] {
  const count = [account, ...details].join('\n').split('\n').length + 1;
  return [
    '01,071000301,LAKE,270313,0130,1,80,,2/',
    group,
    account,
    ...details,
    `49,${totalCents},${count}/`,
    `98,${totalCents},1,${count + 2}/`,
    `99,${totalCents},1,${count + 4}/`,
  ];
}
