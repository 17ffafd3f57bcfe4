import type { Actor } from '@/lib/access/actor';
import { conflict, forbidden, isRefusal } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { StoredFileReader } from '@/lib/files/stored-file-reader';
import type { Destination } from '@/lib/mailboxes/inbound/destination';
import { reportRefusal } from '@/lib/mailboxes/inbound/report-refusal';
import { fetchOutbound } from '@/lib/mailboxes/outbound/fetch-outbound';
import type { Listing, MailboxTree } from './mailbox-tree';
import { destinationOf, isSamePlace, placeOf } from './paths';
import type { Entry } from './replies';
import { Upload, type WriteMode } from './upload';

type Open =
  | { kind: 'upload'; upload: Upload }
  | { kind: 'download'; entry: Entry; reader: StoredFileReader }
  | { kind: 'folder'; entry: Entry; listing: Listing };

/** Leaves a result file for an upload that is refused, unless its sender simply may not upload. */
async function reporting<Result>(
  actor: Actor,
  destination: Destination,
  work: Promise<Result>,
): Promise<Result> {
  try {
    return await work;
  } catch (error) {
    if (isRefusal(error) && error.kind !== 'forbidden') await reportRefusal(actor, destination, error);
    throw error;
  }
}

function entryOf({ destination, sizeBytes }: Upload): Destination & Entry {
  return { ...destination, sizeBytes, modifiedAt: new Date() };
}

/** The files and folders that one SFTP session has open, by their handles. */
export class Session {
  private readonly handles = new Map<string, Open>();
  private opened = 0;

  constructor(readonly tree: MailboxTree) {}

  private async add(open: () => Promise<Open>): Promise<string> {
    if (this.handles.size >= LIMITS.sftpHandles)
      throw conflict('too_many_open', `At most ${LIMITS.sftpHandles} files and folders can be open at once.`);
    const handle = String(++this.opened);
    this.handles.set(handle, await open());
    return handle;
  }

  private find<Kind extends Open['kind']>(handle: string, ...kinds: Kind[]): Extract<Open, { kind: Kind }> {
    const open = this.handles.get(handle);
    if (!kinds.some((kind) => kind === open?.kind))
      throw conflict('not_open', 'That is not open in this way.');
    return open as Extract<Open, { kind: Kind }>;
  }

  private get uploads(): Upload[] {
    return [...this.handles.values()].flatMap((open) => (open.kind === 'upload' ? [open.upload] : []));
  }

  openUpload(actor: Actor, path: string, mode: WriteMode): Promise<string> {
    const destination = destinationOf(path);
    return this.add(async () => {
      // Its start has been submitted, and what follows would be read as a file of its own.
      if (mode.appends && !mode.replaces && this.tree.sent.find(destination))
        throw conflict('already_submitted', 'That file has been submitted, so nothing can be added to it.');
      return {
        kind: 'upload',
        upload: await reporting(actor, destination, Upload.begin(actor, destination, mode)),
      };
    });
  }

  openDownload(actor: Actor, path: string): Promise<string> {
    return this.add(async () => {
      const place = placeOf(path);
      if (place.kind !== 'download') throw forbidden('Only the files in /outbound can be read.');
      const { name, storedFileId, bytes, postedAt } = await fetchOutbound(actor, place.name);
      const entry = { name, sizeBytes: bytes.sizeBytes, modifiedAt: postedAt };
      return { kind: 'download', entry, reader: new StoredFileReader(storedFileId, bytes.sizeBytes) };
    });
  }

  openFolder(actor: Actor, path: string): Promise<string> {
    return this.add(async () => {
      const place = placeOf(path);
      const entry = await this.tree.stat(actor, place);
      return { kind: 'folder', entry, listing: await this.tree.list(actor, place) };
    });
  }

  read(handle: string, offset: number, length: number): Promise<Buffer> {
    return this.find(handle, 'download').reader.read(offset, length);
  }

  readFolder(actor: Actor, handle: string): Promise<Entry[]> {
    return this.find(handle, 'folder').listing(actor);
  }

  write(handle: string, offset: number, bytes: Buffer): Promise<void> {
    const { upload } = this.find(handle, 'upload');
    const heldBytes = this.uploads.reduce((sum, { earlyBytes }) => sum + earlyBytes, 0);
    return upload.write(offset, bytes, LIMITS.sftpEarlyBytes - heldBytes + upload.earlyBytes);
  }

  resize(handle: string, sizeBytes: number): Promise<void> {
    return this.find(handle, 'upload').upload.resize(sizeBytes);
  }

  statOpen(handle: string): Entry {
    const open = this.find(handle, 'upload', 'download', 'folder');
    return open.kind === 'upload' ? entryOf(open.upload) : open.entry;
  }

  async stat(actor: Actor, path: string): Promise<Entry> {
    const place = placeOf(path);
    const open =
      place.kind === 'upload' && this.uploads.find((upload) => isSamePlace(upload.destination, place));
    return open ? entryOf(open) : this.tree.stat(actor, place);
  }

  async close(actor: Actor, handle: string): Promise<void> {
    const open = this.find(handle, 'upload', 'download', 'folder');
    this.handles.delete(handle);
    if (open.kind !== 'upload') return;
    const { upload } = open;
    this.tree.sent.forget(upload.destination);
    const outcome = await reporting(actor, upload.destination, upload.close(actor));
    if (outcome === 'submitted') this.tree.sent.remember(entryOf(upload));
  }

  /** Whatever is still open was never finished. */
  async end(actor: Actor): Promise<void> {
    const { uploads } = this;
    this.handles.clear();
    await Promise.all(uploads.map((upload) => upload.abandon()));
    for (const { destination, reasonUnfinished } of uploads)
      await reportRefusal(actor, destination, reasonUnfinished);
  }
}
