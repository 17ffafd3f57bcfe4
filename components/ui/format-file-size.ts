import { countOf } from '@/lib/core/text';

const STEP = 1024;

/** `812 bytes`, `1.5 KB`, `240 MB` */
export function formatFileSize(bytes: number): string {
  let text = countOf(bytes, 'byte');
  let size = bytes;
  for (const unit of ['KB', 'MB', 'GB']) {
    if (Math.round(size) < STEP) break;
    size /= STEP;
    text = `${Number(size.toFixed(size < 10 ? 1 : 0))} ${unit}`;
  }
  return text;
}
