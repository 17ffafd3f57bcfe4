import { expect, test } from 'vitest';
import { BlockWatch, WRITE_BYTES } from './block-watch';

const records = (count, length) => `${'x'.repeat(length - 1)}\n`.repeat(count);

test.each([
  ['8 records of 128 bytes in one write', false, [records(8, 128)]],
  ['64 records of 256 bytes in one write', false, [records(64, 256)]],
  ['long records, each in its own write', false, Array(3).fill(records(1, 1200))],
  ['blocks and then a short one', false, [records(256, 128), records(255, 128)]],
  ['one block of 32 KiB', true, [records(256, 128)]],
  ['one block of the size that was asked for', true, ['x'.repeat(WRITE_BYTES)]],
  ['small blocks that each end with a record', true, Array(2).fill(records(32, 128))],
  ['blocks without a line end', true, Array(2).fill('x'.repeat(1200))],
])('whether an upload of %s is doubted: %s', (_upload, isDoubted, writes) => {
  const watch = new BlockWatch();
  for (const text of writes) watch.note(Buffer.from(text));

  expect(watch.endsBetweenBlocks).toBe(isDoubted);
});
