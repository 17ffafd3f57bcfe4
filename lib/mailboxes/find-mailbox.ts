import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { findClient } from '@/lib/clients/find-client';
import { db } from '@/lib/db/client';
import type { Mailbox } from '@/lib/db/generated/client';
import { lockName } from '@/lib/db/locks';
import { dutyToView } from '@/lib/users/sides';
import { THE_BANK } from '@/lib/users/vocabulary';

const USER_NAME_CHARACTERS = 24;

/** The client whose mailbox a request is about, or null for the bank's. By default it is the actor's own. */
export async function findSide(actor: Actor, side = actor.clientId ?? THE_BANK): Promise<string | null> {
  requireDuty(actor, 'view_client_access');
  const clientId = side === THE_BANK ? null : (await findClient(actor, side)).id;
  requireDuty(actor, dutyToView(clientId));
  return clientId;
}

export function findMailbox(clientId: string | null): Promise<Mailbox | null> {
  return db().mailbox.findFirst({ where: { clientId } });
}

async function freeUserName(clientId: string): Promise<string> {
  const { name } = await db().client.findUniqueOrThrow({ where: { id: clientId } });
  const words = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z\d]+/g);
  const stem = (words ?? ['client']).join('-').slice(0, USER_NAME_CHARACTERS).replace(/-$/, '');
  const others = await db().mailbox.findMany({ where: { userName: { startsWith: stem } } });
  const taken = new Set([THE_BANK, ...others.map(({ userName }) => userName)]);
  let userName = stem;
  for (let number = 2; taken.has(userName); number++) userName = `${stem}-${number}`;
  return userName;
}

/** Makes the mailbox if there is none. Its user name then stays, whatever the client is renamed to. */
export async function openMailbox(clientId: string | null): Promise<Mailbox> {
  await lockName('mailbox user names');
  const mailbox = await findMailbox(clientId);
  if (mailbox) return mailbox;
  const userName = clientId === null ? THE_BANK : await freeUserName(clientId);
  return db().mailbox.create({ data: { clientId, userName } });
}
