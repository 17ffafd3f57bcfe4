import { FILE_FORMATS } from '@/lib/formats/tabular/file-formats';

export const PLAIN_BYTES = 'application/octet-stream';

export const CSV = [FILE_FORMATS.csv.mediaType];

/** An export, an extract or a report. */
export const ANY_MADE_FILE = [
  PLAIN_BYTES,
  'text/plain; charset=utf-8',
  ...Object.values(FILE_FORMATS).map(({ mediaType }) => mediaType),
];

export function withoutParameters(mediaType: string): string {
  return mediaType.replace(/;.*/, '');
}
