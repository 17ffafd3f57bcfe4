import type { PresentmentFile } from '@/lib/db/generated/client';

/** The items of a file that are neither matched nor exceptions. */
export function countIgnored(file: PresentmentFile): number {
  return file.unknownAccountCount + file.noServiceCount + file.repeatCount;
}
