import { buffer } from 'node:stream/consumers';
import { Readable } from 'node:stream';
import { readDownload } from '@/lib/downloads/get-download';

export function bytesOf({ bytes }) {
  return buffer(Readable.from(bytes));
}

export async function linesOfDownload(actor, { id }) {
  return (await bytesOf(await readDownload(actor, id))).toString().split('\r\n').slice(0, -1);
}
