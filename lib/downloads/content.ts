import { z } from 'zod';
import { idSchema, textSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { TABLE_FORMATS } from '@/lib/formats/tabular/file-formats';

/** These belong to the order, so that they are checked against its owner's rights and its period. */
const NOT_FILTERS = ['account', 'accountId', 'clientId', 'from', 'to', 'date', 'cursor', 'limit'];

export function isOwnFilter(name: string): boolean {
  return !NOT_FILTERS.includes(name);
}

const filtersSchema = z
  .record(z.string(), textSchema(LIMITS.nameCharacters))
  .refine(
    (filters) => Object.keys(filters).every(isOwnFilter),
    `Leave these out of the filters: ${NOT_FILTERS.join(', ')}.`,
  )
  .default({})
  .describe("The report's or the format's own query parameters.");

export const subjectSchema = z.discriminatedUnion(
  'kind',
  [
    z.strictObject({
      kind: z.literal('report'),
      id: idSchema,
      format: z.enum(TABLE_FORMATS, 'Choose csv, xlsx or pdf.'),
      filters: filtersSchema,
    }),
    z.strictObject({ kind: z.literal('export'), id: idSchema, filters: filtersSchema }),
    z.strictObject({ kind: z.literal('extract'), layoutId: idSchema, onlyNew: z.boolean().default(false) }),
  ],
  'Say whether this is a report, an export or an extract.',
);
export type Subject = z.infer<typeof subjectSchema>;

/** What a file is to hold, but for its dates. */
export type Content = Subject & { clientId?: string; accountId?: string };

const placeSchema = z.looseObject({ clientId: z.string().optional(), accountId: z.string().optional() });

export function splitContent(stored: unknown): { subject: Subject; clientId?: string; accountId?: string } {
  const { clientId, accountId, ...subject } = placeSchema.parse(stored);
  return { subject: subjectSchema.parse(subject), clientId, accountId };
}

export function readContent(stored: unknown): Content {
  const { subject, ...place } = splitContent(stored);
  return { ...subject, ...place };
}
