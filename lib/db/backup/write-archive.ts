import { createHash, randomBytes } from 'node:crypto';
import { lstat, open, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { constants, createGzip } from 'node:zlib';
import { nullOn } from '@/lib/core/error-code';
import { StartupError } from '@/lib/core/startup-error';
import { FIRST_LINE, lastLine, LENGTH_BYTES, type Section } from './format';

const WRITE_BYTES = 256 * 1024;

export interface Destination {
  file: string;
  overwrite: boolean;
  stop?: AbortSignal;
}

export async function requireRoom({ file, overwrite }: Destination): Promise<void> {
  const existing = await lstat(file).catch(nullOn('ENOENT'));
  if (!existing) return;
  if (!existing.isFile()) throw new StartupError(`${file} is not a plain file: name a file to write.`);
  if (!overwrite) throw new StartupError(`${file} already exists: name another file, or add --overwrite.`);
}

function behindLength(piece: Buffer): Buffer {
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32BE(piece.length);
  return Buffer.concat([length, piece]);
}

async function* framed(sections: Iterable<Section>): AsyncGenerator<Buffer> {
  for (const section of sections) {
    for await (const piece of section) if (piece.length > 0) yield behindLength(piece);
    yield Buffer.alloc(LENGTH_BYTES);
  }
}

async function* enveloped(content: AsyncIterable<Buffer>): AsyncGenerator<Buffer | string> {
  const hash = createHash('sha256').update(FIRST_LINE);
  yield FIRST_LINE;
  for await (const piece of content) {
    hash.update(piece);
    yield piece;
  }
  yield lastLine(hash.digest('hex'));
}

async function syncFolderOf(file: string): Promise<void> {
  const folder = await open(dirname(file));
  // Some network file systems cannot, and have no need to.
  await folder
    .sync()
    .catch(nullOn('EINVAL'))
    .finally(() => folder.close());
}

/** The file appears whole and on disk, or not at all. A section is asked for once the one before is written. */
export async function writeArchive(destination: Destination, sections: Iterable<Section>): Promise<void> {
  const { file, stop } = destination;
  const draft = `${file}.partial-${randomBytes(4).toString('hex')}`;
  const handle = await open(draft, 'wx', 0o600);
  try {
    await pipeline(
      framed(sections),
      createGzip({ level: constants.Z_BEST_SPEED, chunkSize: WRITE_BYTES }),
      (content: AsyncIterable<Buffer>) => writeFile(handle, enveloped(content)),
      { signal: stop },
    );
    await handle.sync();
    await requireRoom(destination);
    await rename(draft, file);
    await syncFolderOf(file);
  } finally {
    await rm(draft, { force: true });
    await handle.close();
  }
}
