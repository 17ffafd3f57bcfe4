import type { Actor, Author } from '@/lib/access/actor';
import { textSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import type { ActorKind, Channel, Role } from '@/lib/db/generated/enums';

export const fileNameSchema = textSchema(LIMITS.fileNameCharacters).min(1, "Give the file's name.");

interface UploaderColumns {
  channel: Channel;
  uploaderKind: ActorKind;
  uploaderId: string | null;
  uploaderName: string;
  uploaderRole: Role | null;
}

export function uploaderColumns(actor: Actor): UploaderColumns {
  return {
    channel: actor.channel ?? (actor.kind === 'user' ? 'web' : 'api'),
    uploaderKind: actor.kind,
    uploaderId: actor.id,
    uploaderName: actor.name,
    uploaderRole: actor.role,
  };
}

/** What a job does with a file is recorded against whoever sent it. */
export function uploaderOf(file: UploaderColumns): Author {
  return { kind: file.uploaderKind, id: file.uploaderId, name: file.uploaderName, role: file.uploaderRole };
}
