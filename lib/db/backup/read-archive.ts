import { createHash } from 'node:crypto';
import { type FileHandle, open, stat } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { json } from 'node:stream/consumers';
import { createGunzip } from 'node:zlib';
import { errorCode } from '@/lib/core/error-code';
import { StartupError } from '@/lib/core/startup-error';
import { shippedMigrations } from '../migrate';
import {
  FIRST_LINE,
  FIRST_LINE_PATTERN,
  FORMAT_VERSION,
  LAST_LINE_BYTES,
  LAST_LINE_PATTERN,
  type Manifest,
  manifestSchema,
} from './format';
import { SectionReader } from './section-reader';

const READ_BYTES = 256 * 1024;
const OPENING_BYTES = 64;

export interface Archive {
  manifest: Manifest;
  /** Those that follow the manifest. */
  sections: SectionReader;
}

async function* bytesBetween(handle: FileHandle, start: number, end: number): AsyncGenerator<Buffer> {
  for (let position = start; position < end;) {
    const { buffer, bytesRead } = await handle.read({
      buffer: Buffer.alloc(Math.min(READ_BYTES, end - position)),
      position,
    });
    if (bytesRead === 0) return;
    position += bytesRead;
    yield buffer.subarray(0, bytesRead);
  }
}

async function textAt(handle: FileHandle, position: number, length: number): Promise<string> {
  const { buffer, bytesRead } = await handle.read({ buffer: Buffer.alloc(length), position });
  return buffer.toString('latin1', 0, bytesRead);
}

function newerRelease(file: string): StartupError {
  return new StartupError(`${file} was made by a newer release of Positive Pay: upgrade this one.`);
}

/** Answers with where the content ends. */
async function verify(file: string, handle: FileHandle): Promise<number> {
  const version = FIRST_LINE_PATTERN.exec(await textAt(handle, 0, OPENING_BYTES))?.[1];
  if (version === undefined) throw new StartupError(`${file} is not a Positive Pay backup.`);
  if (Number(version) > FORMAT_VERSION) throw newerRelease(file);

  const end = Math.max(0, (await handle.stat()).size - LAST_LINE_BYTES);
  const declared = LAST_LINE_PATTERN.exec(await textAt(handle, end, LAST_LINE_BYTES))?.[1];
  if (declared === undefined)
    throw new StartupError(`${file} is cut short: it does not end with its checksum.`);

  const hash = createHash('sha256');
  for await (const piece of bytesBetween(handle, 0, end)) hash.update(piece);
  if (hash.digest('hex') !== declared)
    throw new StartupError(`${file} is damaged: it does not match its checksum.`);
  return end;
}

async function openPlainFile(file: string): Promise<FileHandle> {
  try {
    if ((await stat(file)).isFile()) return await open(file);
  } catch (error) {
    throw new StartupError(`${file} cannot be read (${errorCode(error) ?? 'unknown fault'}).`);
  }
  throw new StartupError(`${file} is not a plain file: name a backup.`);
}

/** Runs `work` only on a file that is whole, undamaged and of this release or an earlier one. */
export async function withArchive<Result>(
  file: string,
  work: (archive: Archive) => Promise<Result>,
): Promise<Result> {
  const handle = await openPlainFile(file);
  const content = createGunzip({ chunkSize: READ_BYTES });
  try {
    const packed = Readable.from(bytesBetween(handle, FIRST_LINE.length, await verify(file, handle)));
    packed.on('error', (error) => content.destroy(error)).pipe(content);
    const sections = new SectionReader(content[Symbol.asyncIterator]());
    const manifest = manifestSchema.parse(await json(sections.next()));
    const shipped = await shippedMigrations();
    if (manifest.migrations.some((name) => !shipped.includes(name))) throw newerRelease(file);
    return await work({ manifest, sections });
  } finally {
    content.destroy();
    await handle.close();
  }
}
