import type { Actor } from '@/lib/access/actor';
import { forbidden } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { WRITE_BYTES } from './block-watch';
import { destinationOf, placeOf, resolvePath } from './paths';
import { attributes, data, DONE, END, extended, handle, names, type Reply, UNSUPPORTED } from './replies';
import type { Session } from './session';
import { MAX_PACKET_BYTES, type PacketReader } from './wire';

// Version 3 of the protocol (draft-ietf-secsh-filexfer-02), which is the one that clients speak.

const READ_BYTES = MAX_PACKET_BYTES - 1024;
const [WRITE, APPEND, TRUNCATE] = [0x02, 0x04, 0x10];
const HAS_SIZE = 0x01;

interface Request {
  actor: Actor;
  session: Session;
  /** At the first value after the request's number. */
  packet: PacketReader;
}

type Answer = (request: Request) => Promise<Reply> | Reply;

/** The size comes first among a file's attributes, and is the only one that matters here. */
function readSize(packet: PacketReader): number | undefined {
  return packet.uint32() & HAS_SIZE ? packet.uint64() : undefined;
}

const open: Answer = async ({ actor, session, packet }) => {
  const [path, flags, declaredBytes] = [packet.text(), packet.uint32(), readSize(packet)];
  if (!(flags & WRITE)) return handle(await session.openDownload(actor, path));
  const mode = { replaces: Boolean(flags & TRUNCATE), appends: Boolean(flags & APPEND), declaredBytes };
  return handle(await session.openUpload(actor, path, mode));
};

const close: Answer = ({ actor, session, packet }) => session.close(actor, packet.text()).then(() => DONE);

const read: Answer = ({ session, packet }) =>
  session.read(packet.text(), packet.uint64(), Math.min(packet.uint32(), READ_BYTES)).then(data);

const write: Answer = ({ session, packet }) =>
  session.write(packet.text(), packet.uint64(), packet.bytes()).then(() => DONE);

const stat: Answer = ({ actor, session, packet }) => session.stat(actor, packet.text()).then(attributes);

const statOpen: Answer = ({ session, packet }) => attributes(session.statOpen(packet.text()));

/** Times and modes are accepted and not kept, since clients fail an upload whose times they cannot set. */
const setAttributes: Answer = async ({ actor, session, packet }) => {
  const { sizeBytes } = await session.stat(actor, packet.text());
  if ((readSize(packet) ?? sizeBytes) !== sizeBytes) throw forbidden("A file's size cannot be changed.");
  return DONE;
};

const setOpenAttributes: Answer = async ({ session, packet }) => {
  const [id, sizeBytes] = [packet.text(), readSize(packet)];
  if (sizeBytes !== undefined) await session.resize(id, sizeBytes);
  return DONE;
};

const openFolder: Answer = ({ actor, session, packet }) =>
  session.openFolder(actor, packet.text()).then(handle);

const readFolder: Answer = async ({ actor, session, packet }) => {
  const entries = await session.readFolder(actor, packet.text());
  return entries.length === 0 ? END : names(entries);
};

const remove: Answer = ({ actor, session, packet }) =>
  session.tree.remove(actor, placeOf(packet.text())).then(() => DONE);

const changeFolder: Answer = () => {
  throw forbidden('Folders are changed on the SFTP page of Positive Pay.');
};

const realPath: Answer = ({ packet }) =>
  names([{ name: resolvePath(packet.text()), modifiedAt: new Date(0) }]);

const rename: Answer = ({ actor, session, packet }) =>
  session.tree.rename(actor, destinationOf(packet.text()), destinationOf(packet.text())).then(() => DONE);

const limits: Answer = () =>
  extended([MAX_PACKET_BYTES, READ_BYTES, WRITE_BYTES, LIMITS.sftpHandles].map(BigInt));

export const EXTENSIONS = new Map([
  ['posix-rename@openssh.com', rename],
  ['limits@openssh.com', limits],
]);

const extension: Answer = (request) => EXTENSIONS.get(request.packet.text())?.(request) ?? UNSUPPORTED;

/** By the type of packet. Links are among what is left out. */
export const REQUESTS = new Map<number, { name: string; answer: Answer; movesBytes?: true }>([
  [3, { name: 'open', answer: open }],
  [4, { name: 'close', answer: close }],
  [5, { name: 'read', answer: read, movesBytes: true }],
  [6, { name: 'write', answer: write, movesBytes: true }],
  [7, { name: 'lstat', answer: stat }],
  [8, { name: 'fstat', answer: statOpen }],
  [9, { name: 'setstat', answer: setAttributes }],
  [10, { name: 'fsetstat', answer: setOpenAttributes }],
  [11, { name: 'opendir', answer: openFolder }],
  [12, { name: 'readdir', answer: readFolder }],
  [13, { name: 'remove', answer: remove }],
  [14, { name: 'mkdir', answer: changeFolder }],
  [15, { name: 'rmdir', answer: changeFolder }],
  [16, { name: 'realpath', answer: realPath }],
  [17, { name: 'stat', answer: stat }],
  [18, { name: 'rename', answer: rename }],
  [200, { name: 'extended', answer: extension }],
]);
