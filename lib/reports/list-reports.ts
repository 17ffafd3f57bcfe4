import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requirePermission } from '@/lib/access/authorize';
import { reportsFor } from './catalog';
import { filterNames } from './run/report-query';

export const reportSummarySchema = z
  .object({
    id: z.string(),
    title: z.string(),
    description: z.string(),
    group: z.string(),
    dates: z.enum(['range', 'day', 'as_of']).nullable(),
    filters: z.array(z.string()).describe('The parameters that it takes.'),
    choices: z.record(z.string(), z.array(z.string())).describe('The values of its own filters.'),
  })
  .meta({ id: 'ReportSummary' });

export function listReports(actor: Actor): z.infer<typeof reportSummarySchema>[] {
  requirePermission(actor, 'run_reports');
  return reportsFor(actor).map((report) => {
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
}
