import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requirePermission } from '@/lib/access/authorize';
import { reportsFor } from './catalog';
import { filterNames } from './run/report-query';

export const reportListSchema = z
  .object({
    data: z.array(
      z.object({
        id: z.string(),
        title: z.string(),
        description: z.string(),
        group: z.string(),
        dates: z.enum(['range', 'day', 'as_of']).nullable(),
        filters: z.array(z.string()).describe('The parameters that it takes.'),
        choices: z.record(z.string(), z.array(z.string())).describe('The values of its own filters.'),
      }),
    ),
    nextCursor: z.null(),
  })
  .meta({ id: 'ReportList' });

export function listReports(actor: Actor): z.infer<typeof reportListSchema> {
  requirePermission(actor, 'run_reports');
  const data = reportsFor(actor).map((report) => {
    const { id, title, description, group, filters } = report;
    const choices = (filters.choices ?? []).map(({ name, options }) => [name, Object.keys(options)] as const);
    return {
      id,
      title,
      description,
      group,
      dates: filters.dates?.kind ?? null,
      filters: filterNames(report),
      choices: Object.fromEntries(choices),
    };
  });
  return { data, nextCursor: null };
}
