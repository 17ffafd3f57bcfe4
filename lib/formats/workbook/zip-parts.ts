import { crc32, inflateRawSync } from 'node:zlib';
import { LIMITS } from '@/lib/core/limits';
import { formatMegabytes, UnreadableFile } from '@/lib/formats/unreadable-file';
import { unreadableWorkbook } from './sheet';

const PART_SIGNATURE = Buffer.from('PK\x03\x04', 'latin1');
const PART_HEADER_BYTES = 30;
const DESCRIPTOR_SIGNATURE = 0x08074b50;
const [STORED, DEFLATED] = [0, 8];
const HAS_DESCRIPTOR_FLAG = 0b1000;

export interface ZipPart {
  name: string;
  content: Buffer;
}

function tooLargeUnzipped(): UnreadableFile {
  const message = `The workbook unzips to more than ${formatMegabytes(LIMITS.workbookUnzippedBytes)}, or has too many parts. Save the checks as CSV, which may be far larger.`;
  return new UnreadableFile('workbook_too_large', message);
}

function inflate(data: Buffer, mostBytes: number): { content: Buffer; usedBytes: number } {
  try {
    // Node's types do not describe what `info` returns.
    const { buffer, engine } = inflateRawSync(data, {
      maxOutputLength: mostBytes,
      info: true,
    }) as unknown as {
      buffer: Buffer;
      engine: { bytesWritten: number };
    };
    return { content: buffer, usedBytes: engine.bytesWritten };
  } catch (error) {
    throw error instanceof RangeError ? tooLargeUnzipped() : unreadableWorkbook();
  }
}

function readPart(zip: Buffer, start: number, mostBytes: number): ZipPart | null {
  const method = zip.readUInt16LE(start + 8);
  if (method !== STORED && method !== DEFLATED) return null;
  const hasDescriptor = (zip.readUInt16LE(start + 6) & HAS_DESCRIPTOR_FLAG) !== 0;
  const nameEnd = start + PART_HEADER_BYTES + zip.readUInt16LE(start + 26);
  const data = zip.subarray(nameEnd + zip.readUInt16LE(start + 28));
  const name = zip.toString('utf8', start + PART_HEADER_BYTES, nameEnd);
  const storedBytes = zip.readUInt32LE(start + 18);
  // Such a part does not say where it ends. It cannot be larger than the file, so it needs no bound.
  if (method === STORED && (hasDescriptor || storedBytes === 0xffffffff)) return null;

  const { content, usedBytes } =
    method === DEFLATED
      ? inflate(data, mostBytes)
      : { content: data.subarray(0, storedBytes), usedBytes: storedBytes };
  const descriptor = data.subarray(usedBytes, usedBytes + 8);
  if (hasDescriptor && descriptor.length < 8) throw unreadableWorkbook();
  const declared = hasDescriptor
    ? descriptor.readUInt32LE(descriptor.readUInt32LE(0) === DESCRIPTOR_SIGNATURE ? 4 : 0)
    : zip.readUInt32LE(start + 14);
  if (crc32(content) !== declared) throw unreadableWorkbook();
  return { name, content };
}

/**
 * Unzips every part within the limits and tests its checksum; ExcelJS does neither. The sizes that an
 * archive declares can lie, and so can its directory, so parts are found by their signature and measured.
 */
export function* readZipParts(zip: Buffer): Generator<ZipPart> {
  let [unzippedBytes, partCount] = [0, 0];
  let start = zip.indexOf(PART_SIGNATURE);
  while (start >= 0 && start + PART_HEADER_BYTES <= zip.length) {
    const part = readPart(zip, start, LIMITS.workbookUnzippedBytes - unzippedBytes + 1);
    unzippedBytes += part?.content.length ?? 0;
    if (unzippedBytes > LIMITS.workbookUnzippedBytes || ++partCount > LIMITS.workbookParts)
      throw tooLargeUnzipped();
    if (part) yield part;
    start = zip.indexOf(PART_SIGNATURE, start + PART_SIGNATURE.length);
  }
}
