import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { accountScope } from '@/lib/access/authorize';
import { findClient } from '@/lib/clients/find-client';
import { EXPORT_FORMATS } from './catalog';
import { EXPORT_GROUPS, type ExportFormat, type ExportGroup } from './export-format';
import { choicesOf } from './export-options';

const choiceSchema = z.object({ value: z.string(), label: z.string() });

export const exportViewSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    description: z.string(),
    group: z.enum(Object.keys(EXPORT_GROUPS) as ExportGroup[]),
    options: z
      .array(z.object({ name: z.string(), label: z.string(), choices: z.array(choiceSchema) }))
      .describe("Query parameters of the format's own. The first choice is the default."),
  })
  .meta({ id: 'ExportFormat' });
export type ExportView = z.infer<typeof exportViewSchema>;

async function toView(format: ExportFormat, clientId: string | null): Promise<ExportView> {
  const { id, name, description, group } = format;
  const options = await Promise.all(
    (format.options ?? []).map(async (option) => ({ ...option, choices: await choicesOf(option, clientId) })),
  );
  return { id, name, description, group, options };
}

/** The bank sees a client's own choices, such as its layouts, only when it names the client. */
export async function exportsFor(actor: Actor, clientId?: string): Promise<ExportView[]> {
  accountScope(actor, 'run_reports');
  const client = clientId === undefined ? actor.clientId : (await findClient(actor, clientId)).id;
  return Promise.all(EXPORT_FORMATS.map((format) => toView(format, client)));
}
