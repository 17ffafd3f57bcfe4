import type { Refusal } from '@/lib/core/errors';
import type { Value } from './wire';

/** A packet, but for the number of the request that it answers. */
export interface Reply {
  type: number;
  values: Value[];
}

export interface Entry {
  name: string;
  modifiedAt: Date;
  /** Missing for a folder. */
  sizeBytes?: number;
}

const TYPES = { status: 101, handle: 102, data: 103, name: 104, attributes: 105, extended: 201 };
const STATUSES = { ok: 0, end: 1, missing: 2, denied: 3, failed: 4, unsupported: 8 };
const SIZE_MODE_AND_TIMES = 0b1101;
const [FOLDER, FILE] = [
  { mode: 0o040700, shown: 'drwx------' },
  { mode: 0o100600, shown: '-rw-------' },
];

export function status(code: keyof typeof STATUSES, message: string): Reply {
  return { type: TYPES.status, values: [STATUSES[code], message, 'en'] };
}

export const DONE = status('ok', 'Done.');
export const END = status('end', 'There is no more.');
export const UNSUPPORTED = status('unsupported', 'This server does not do that.');

export function refused({ kind, message }: Refusal): Reply {
  return status(kind === 'not_found' ? 'missing' : kind === 'forbidden' ? 'denied' : 'failed', message);
}

export function handle(id: string): Reply {
  return { type: TYPES.handle, values: [id] };
}

export function data(bytes: Buffer): Reply {
  return bytes.length === 0 ? END : { type: TYPES.data, values: [bytes] };
}

export function extended(values: Value[]): Reply {
  return { type: TYPES.extended, values };
}

function attributesOf({ sizeBytes, modifiedAt }: Entry): Value[] {
  // A sandbox's clock can be set outside what 32 bits hold.
  const seconds = Math.min(Math.max(Math.floor(modifiedAt.getTime() / 1000), 0), 0xffff_ffff);
  const { mode } = sizeBytes === undefined ? FOLDER : FILE;
  return [SIZE_MODE_AND_TIMES, BigInt(sizeBytes ?? 0), mode, seconds, seconds];
}

export function attributes(entry: Entry): Reply {
  return { type: TYPES.attributes, values: attributesOf(entry) };
}

/** As `ls -l` would print it, which is all that some clients read. */
function longName({ name, sizeBytes, modifiedAt }: Entry): string {
  const when = modifiedAt.toUTCString().replace(/^\w+, (\d+) (\w+) \S+ (\d+:\d+).*/, '$2 $1 $3');
  const { shown } = sizeBytes === undefined ? FOLDER : FILE;
  return `${shown}   1 sftp     sftp     ${String(sizeBytes ?? 0).padStart(10)} ${when} ${name}`;
}

export function names(entries: readonly Entry[]): Reply {
  const values = entries.flatMap((entry) => [entry.name, longName(entry), ...attributesOf(entry)]);
  return { type: TYPES.name, values: [entries.length, ...values] };
}
