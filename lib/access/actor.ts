import type { ActorKind, Permission, Role } from '@/lib/db/generated/enums';

/** Whoever a use case runs for: a signed-in person, or a program with an API key. */
export interface Actor {
  kind: 'user' | 'api_key';
  id: string;
  name: string;
  role: Role;
  /** Null for the bank's own people and keys. */
  clientId: string | null;
  /** Held on every account of the client, now or later. */
  clientWide: readonly Permission[];
  /** Held on each of the client's accounts, the client-wide ones included. Empty for the bank. */
  accounts: ReadonlyMap<string, readonly Permission[]>;
  /** The sign-in that a person's request came with. */
  sessionId?: string;
  /** Set for an SSH key, which has no other way in. */
  channel?: 'sftp';
}

/** Whom a change is recorded against. */
export interface Author {
  kind: ActorKind;
  id: string | null;
  name: string;
  role: Role | null;
}

/** The author of what happens by itself, such as a default at the cutoff. */
export const SYSTEM: Author = { kind: 'system', id: null, name: 'Positive Pay', role: null };
