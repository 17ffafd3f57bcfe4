import type { Actor } from '@/lib/access/actor';
import { Refusal } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { readStoredFile } from '@/lib/files/read-stored-file';
import { workbookKind } from '@/lib/formats/container';
import type { ByteSource } from '@/lib/formats/source';
import { findDraft } from './get-draft';

function tooLarge(what: string, limitBytes: number): Refusal {
  const message = `A sample ${what} can be at most ${limitBytes / 1024 / 1024} MB. Map a shorter file of the same layout; the mapping will then read this one.`;
  return new Refusal('too_large', 'too_large', message);
}

/** A draft to map from. The web process reads it again at every change, so it must be small. */
export async function openSample(actor: Actor, id: string): Promise<ByteSource> {
  const draft = await findDraft(actor, id);
  const { sizeBytes } = draft.original;
  if (sizeBytes > LIMITS.sampleBytes) throw tooLarge('file', LIMITS.sampleBytes);
  if (sizeBytes > LIMITS.sampleWorkbookBytes) {
    for await (const head of readStoredFile(draft.id)) {
      if (workbookKind(Buffer.from(head))) throw tooLarge('workbook', LIMITS.sampleWorkbookBytes);
      break;
    }
  }
  return () => readStoredFile(draft.id);
}
