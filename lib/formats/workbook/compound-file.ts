/**
 * An .xls is a small file system, in which each stream is a chain of sectors. SheetJS follows a damaged
 * chain round in circles, so the one stream that matters is taken out here. Damage throws a RangeError.
 */

const HEADER_BYTES = 512;
const HEADER = { sectorShift: 30, directory: 48, miniTable: 60, moreTableSectors: 68, tableSectors: 76 };
const ENTRY_BYTES = 128;
const ENTRY = { nameBytes: 64, left: 68, right: 72, child: 76, start: 116, size: 120 };
const MINI_SECTOR_BYTES = 64;
/** A stream smaller than this is kept in the mini sectors of the root's own stream. */
const MINI_STREAM_BYTES = 4096;

function sectorAt(sectors: Buffer, sectorBytes: number, index: number): Buffer {
  if (index * sectorBytes >= sectors.length) throw new RangeError('A sector lies outside the file');
  return sectors.subarray(index * sectorBytes, (index + 1) * sectorBytes);
}

/** A negative number ends a chain. */
function follow(start: number, nextOf: (index: number) => number): number[] {
  const visited = new Set<number>();
  for (let index = start; index >= 0; index = nextOf(index)) {
    if (visited.has(index)) throw new RangeError('A chain of sectors loops');
    visited.add(index);
  }
  return [...visited];
}

function chainReader(sectors: Buffer, sectorBytes: number, table: Buffer): (start: number) => Buffer {
  return (start) => {
    const chain = follow(start, (index) => table.readInt32LE(index * 4));
    return Buffer.concat(chain.map((index) => sectorAt(sectors, sectorBytes, index)));
  };
}

/** The header lists the table's first sectors. The rest are listed in sectors that each end in a link. */
function readAllocationTable(file: Buffer, sectors: Buffer, sectorBytes: number): Buffer {
  const sector = (index: number): Buffer => sectorAt(sectors, sectorBytes, index);
  const more = follow(file.readInt32LE(HEADER.moreTableSectors), (index) =>
    sector(index).readInt32LE(sectorBytes - 4),
  );
  const list = Buffer.concat([
    file.subarray(HEADER.tableSectors, HEADER_BYTES),
    ...more.map((index) => sector(index).subarray(0, -4)),
  ]);
  const neededCount = Math.ceil(((sectors.length / sectorBytes) * 4) / sectorBytes);
  const indexes = Array.from({ length: neededCount }, (_, place) => list.readInt32LE(place * 4));
  return Buffer.concat(indexes.filter((index) => index >= 0).map(sector));
}

/** Looks among the root's own entries only, since an embedded document may have a stream of that name too. */
function findEntry(directory: Buffer, name: RegExp): Buffer | null {
  const siblings = new Set([directory.readInt32LE(ENTRY.child)]);
  for (const index of siblings) {
    if (index < 0) continue;
    const entry = sectorAt(directory, ENTRY_BYTES, index);
    if (name.test(entry.toString('utf16le', 0, entry.readUInt16LE(ENTRY.nameBytes) - 2))) return entry;
    siblings.add(entry.readInt32LE(ENTRY.left)).add(entry.readInt32LE(ENTRY.right));
  }
  return null;
}

export function readStream(file: Buffer, name: RegExp): Buffer | null {
  const sectorBytes = file.readUInt16LE(HEADER.sectorShift) === 12 ? 4096 : 512;
  const sectors = file.subarray(sectorBytes);
  const readChain = chainReader(sectors, sectorBytes, readAllocationTable(file, sectors, sectorBytes));
  const directory = readChain(file.readInt32LE(HEADER.directory));
  const entry = findEntry(directory, name);
  if (!entry) return null;

  const [start, sizeBytes] = [entry.readInt32LE(ENTRY.start), entry.readUInt32LE(ENTRY.size)];
  const readMiniChain = (): Buffer => {
    const miniTable = readChain(file.readInt32LE(HEADER.miniTable));
    return chainReader(readChain(directory.readInt32LE(ENTRY.start)), MINI_SECTOR_BYTES, miniTable)(start);
  };
  const stream = sizeBytes < MINI_STREAM_BYTES ? readMiniChain() : readChain(start);
  if (stream.length < sizeBytes) throw new RangeError('A stream is cut short');
  return stream.subarray(0, sizeBytes);
}
