import { z } from 'zod';
import { accountFilterSchema } from '@/lib/clients/account-filter';
import { invalid } from '@/lib/core/errors';
import { dateSchema, parseInput, wholeNumberSchema } from '@/lib/core/inputs';
import type { ChoiceFilter, Report } from '../report';

export const sharedFiltersSchema = accountFilterSchema.extend({
  from: dateSchema.optional().describe('The first day, for a report of a range.'),
  to: dateSchema.optional().describe('The last day, for a report of a range.'),
  date: dateSchema.optional().describe('For a report of one day, or as of a day. Today by default.'),
  amountCentsFrom: wholeNumberSchema.optional(),
  amountCentsTo: wholeNumberSchema.optional(),
});
export type SharedFilters = z.infer<typeof sharedFiltersSchema>;

/** Filters by name, as they were given. Each report checks them for itself. */
export type ReportQuery = Readonly<Record<string, unknown>>;

/** The parameters that a report takes. */
export function filterNames({ filters }: Report): string[] {
  const { account, dates, amount, choices = [] } = filters;
  return [
    'clientId',
    ...(account === false ? [] : ['account', 'accountId']),
    ...(dates ? (dates.kind === 'range' ? ['from', 'to'] : ['date']) : []),
    ...(amount ? ['amountCentsFrom', 'amountCentsTo'] : []),
    ...choices.map(({ name }) => name),
  ];
}

function choiceSchema({ options, initial }: ChoiceFilter): z.ZodType<string | undefined> {
  const values = Object.keys(options);
  const schema = z.enum(values, `Choose one of: ${values.join(', ')}.`);
  return initial === undefined ? schema.optional() : schema.default(initial);
}

/** A filter that the report does not take is refused, since ignoring it would answer another question. */
export function readReportQuery(
  report: Report,
  query: ReportQuery,
): SharedFilters & { choices: Record<string, string | undefined> } {
  const names = filterNames(report);
  const foreign = Object.keys(query).find((name) => query[name] !== undefined && !names.includes(name));
  if (foreign)
    throw invalid(foreign, `${report.title} has no filter “${foreign}”. It takes ${names.join(', ')}.`);

  const shared = parseInput(sharedFiltersSchema, query);
  if ((shared.amountCentsTo ?? Infinity) < (shared.amountCentsFrom ?? 0))
    throw invalid('amountCentsTo', 'The highest amount cannot be below the lowest.');
  const choices = (report.filters.choices ?? []).map(
    (choice) => [choice.name, choiceSchema(choice)] as const,
  );
  return { ...shared, choices: parseInput(z.object(Object.fromEntries(choices)), query) };
}
