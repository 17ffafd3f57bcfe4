import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { idSchema } from '@/lib/core/inputs';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { enqueue } from '@/lib/db/jobs';
import type { StoredFile } from '@/lib/files/store-file';
import { fileNameSchema, uploaderColumns } from '@/lib/files/uploader';
import { findPaidItemMapping } from '@/lib/mappings/paid-item-mappings';
import { getPresentmentFile } from './get-presentment-file';
import type { PresentmentFileDetail } from './presentment-file-view';

export const submitPresentmentFileSchema = z.object({
  name: fileNameSchema,
  mappingId: idSchema
    .optional()
    .describe("For a core's own layout. X9, NACHA, BAI2 and the presentment CSV need none."),
});

/** Takes a file in and queues it. Presentment files are matched one at a time, in the order they came. */
export function submitPresentmentFile(
  actor: Actor,
  { name, mappingId }: z.infer<typeof submitPresentmentFileSchema>,
  original: StoredFile,
): Promise<PresentmentFileDetail> {
  return transaction(async () => {
    requireDuty(actor, 'load_presentment');
    const { id } = await db().presentmentFile.create({
      data: {
        ...original,
        ...uploaderColumns(actor),
        name,
        mappingDefinition: mappingId === undefined ? undefined : await findPaidItemMapping(mappingId),
        receivedAt: await currentTime(),
      },
    });
    await enqueue('process_presentment_file', { fileId: id }, 'presentment');
    await recordAudit(actor, {
      action: 'presentment_file.submitted',
      subjectId: id,
      clientId: null,
      summary: `Submitted the presentment file “${name}”`,
      after: { sha256: original.sha256 },
    });
    return getPresentmentFile(actor, id);
  });
}
