import { expect, test } from 'vitest';
import { formatFileSize } from './format-file-size';

test.each([
  [0, '0 bytes'],
  [1, '1 byte'],
  [1024, '1 KB'],
  [1536, '1.5 KB'],
  [1024 ** 2 - 1, '1 MB'],
  [240.4 * 1024 ** 2, '240 MB'],
  [1024 ** 3, '1 GB'],
])('%i bytes reads "%s"', (bytes, expected) => {
  expect(formatFileSize(bytes)).toBe(expected);
});
