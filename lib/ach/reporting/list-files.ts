import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import type { Page } from '@/lib/core/page';
import { countEntries } from './file-content';
import { ACH_FILE_FORMATS } from './file-formats';
import { type AchFileFilter, findFileScope } from './file-scope';

export const achFileViewSchema = z
  .object({ id: z.string(), name: z.string(), description: z.string(), entryCount: z.int() })
  .meta({ id: 'AchFile' });
export type AchFileView = z.infer<typeof achFileViewSchema>;

export async function listAchFiles(actor: Actor, filter: AchFileFilter): Promise<Page<AchFileView>> {
  const scope = await findFileScope(actor, filter);
  const data: AchFileView[] = [];
  for (const format of ACH_FILE_FORMATS) {
    const { id, name, description } = format;
    data.push({ id, name, description, entryCount: await countEntries(format, scope) });
  }
  return { data, nextCursor: null, previousCursor: null };
}
