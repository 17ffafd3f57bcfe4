import { createHash } from 'node:crypto';
import type { ActorKind, Role } from '@/lib/db/generated/enums';

export interface EntryContent {
  at: string;
  actorKind: ActorKind;
  actorId: string | null;
  actorName: string;
  actorRole: Role | null;
  address: string | null;
  clientId: string | null;
  action: string;
  subjectType: string;
  subjectId: string;
  summary: string;
  before: unknown;
  after: unknown;
}

/** Where a chain ends. An empty one has a length of 0, and an empty hash. */
export interface ChainHead {
  name: string;
  length: number;
  hash: string;
}

export const BANK_CHAIN = 'bank';

export function chainOf({ clientId }: Pick<EntryContent, 'clientId'>): string {
  return clientId ?? BANK_CHAIN;
}

/** Stored hashes depend on this list and its order, so neither can ever change. */
const HASHED = [
  'at',
  'actorKind',
  'actorId',
  'actorName',
  'actorRole',
  'address',
  'clientId',
  'action',
  'subjectType',
  'subjectId',
  'summary',
  'before',
  'after',
] as const satisfies (keyof EntryContent)[];

/** RFC 8785, for a value that JSON gave. Postgres keeps an object's keys in an order of its own. */
function canonical(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonical).join()}]`;
  if (value === null || typeof value !== 'object') return JSON.stringify(value);
  const members = Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1));
  return `{${members.map(([key, member]) => `${JSON.stringify(key)}:${canonical(member)}`).join()}}`;
}

/** The head of a chain once an entry has joined it. */
export function extended({ name, length, hash }: ChainHead, entry: EntryContent): ChainHead {
  const stored: unknown = JSON.parse(
    JSON.stringify([hash, length + 1, ...HASHED.map((field) => entry[field])]),
  );
  return { name, length: length + 1, hash: createHash('sha256').update(canonical(stored)).digest('hex') };
}
