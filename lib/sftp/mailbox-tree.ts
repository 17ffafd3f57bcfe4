import type { Actor } from '@/lib/access/actor';
import { forbidden, notFound } from '@/lib/core/errors';
import { currentTime } from '@/lib/db/clock';
import { foldersOf } from '@/lib/mailboxes/folders/find-folders';
import { type Destination, findOwnFolder } from '@/lib/mailboxes/inbound/destination';
import { renameUpload } from '@/lib/mailboxes/inbound/rename-upload';
import {
  findWaiting,
  listWaiting,
  removeWaiting,
  type Waiting,
} from '@/lib/mailboxes/inbound/waiting-uploads';
import { findOwnOutbound } from '@/lib/mailboxes/outbound/fetch-outbound';
import { listOwnOutbound } from '@/lib/mailboxes/outbound/list-outbound';
import { removeOutbound } from '@/lib/mailboxes/outbound/remove-outbound';
import type { Place } from './paths';
import type { Entry } from './replies';
import { SentFiles } from './sent-files';

/** Keeps one answer within the 34,000 bytes that every client must accept. */
const ENTRIES_AT_ONCE = 50;

/** The next entries of a folder, read with the rights that the key has by then. None at its end. */
export type Listing = (actor: Actor) => Promise<Entry[]>;

function toEntry({ name, bytes, closedAt }: Waiting): Entry {
  return { name, sizeBytes: bytes.sizeBytes, modifiedAt: closedAt };
}

function listingOf(entries: Entry[]): Listing {
  return () => Promise.resolve(entries.splice(0, ENTRIES_AT_ONCE));
}

function outboundListing(): Listing {
  let cursor: string | null | undefined;
  return async (actor) => {
    if (cursor === null) return [];
    const page = await listOwnOutbound(actor, { cursor, limit: ENTRIES_AT_ONCE });
    cursor = page.nextCursor;
    return page.data.map(({ name, sizeBytes, postedAt }) => ({
      name,
      sizeBytes,
      modifiedAt: new Date(postedAt),
    }));
  };
}

/** A key's mailbox as folders and files, for as long as one connection lasts. */
export class MailboxTree {
  readonly sent = new SentFiles();

  async stat(actor: Actor, place: Place): Promise<Entry> {
    switch (place.kind) {
      case 'folder':
        return { name: (await findOwnFolder(actor, place.folder)).name, modifiedAt: await currentTime() };
      case 'upload': {
        const waiting = await findWaiting(actor, place);
        const entry = waiting ? toEntry(waiting) : this.sent.find(place);
        if (!entry) throw notFound('file');
        return entry;
      }
      case 'download': {
        const { name, bytes, postedAt } = await findOwnOutbound(actor, place.name);
        return { name, sizeBytes: bytes.sizeBytes, modifiedAt: postedAt };
      }
      default:
        return { name: place.kind, modifiedAt: await currentTime() };
    }
  }

  async list(actor: Actor, place: Place): Promise<Listing> {
    const { modifiedAt } = await this.stat(actor, place);
    switch (place.kind) {
      case 'root':
        return listingOf(['inbound', 'outbound'].map((name) => ({ name, modifiedAt })));
      case 'inbound':
        return listingOf((await foldersOf(actor.clientId)).map(({ name }) => ({ name, modifiedAt })));
      case 'folder': {
        const entries = [
          ...this.sent.within(place.folder),
          ...(await listWaiting(actor, place.folder)).map(toEntry),
        ];
        return listingOf([...new Map(entries.map((entry) => [entry.name, entry])).values()]);
      }
      case 'outbound':
        return outboundListing();
      default:
        throw notFound('folder');
    }
  }

  async remove(actor: Actor, place: Place): Promise<void> {
    if (place.kind === 'download') return removeOutbound(actor, place.name);
    if (place.kind !== 'upload') throw forbidden('Folders are changed on the SFTP page of Positive Pay.');
    const wasSent = this.sent.forget(place);
    if (!(await removeWaiting(actor, place)) && !wasSent) throw notFound('file');
  }

  async rename(actor: Actor, from: Destination, to: Destination): Promise<void> {
    const entry = await this.stat(actor, { kind: 'upload', ...from });
    const wasSent = entry === this.sent.find(from);
    if (wasSent && from.folder !== to.folder)
      throw forbidden('That file has already been submitted, so it cannot move to another folder.');
    const isSent = wasSent || (await renameUpload(actor, from, to)) === 'submitted';
    this.sent.forget(from);
    if (isSent) this.sent.remember({ ...entry, ...to });
  }
}
