import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { bankToday } from '@/lib/bank/bank-today';
import { formatDate } from '@/lib/core/dates';
import { fieldErrors } from '@/lib/core/inputs';
import { formatDollars } from '@/lib/core/money';
import { problemSchema } from '@/lib/files/list-problems';
import { type Mapping, mappingSchema, uploadNeeds } from '@/lib/formats/issue-file/mapping';
import { previewIssueFile } from '@/lib/formats/issue-file/preview-issue-file';
import type { IssueRecord } from '@/lib/formats/issue-file/record';
import type { PresentedItem } from '@/lib/formats/presented/item';
import { previewPaidItems } from '@/lib/formats/presented/preview-paid-items';
import { isError } from '@/lib/formats/problem';
import type { ByteSource } from '@/lib/formats/source';
import type { FieldReading } from '@/lib/formats/table/field-reader';
import type { TablePreview } from '@/lib/formats/table/preview-table';
import { sampleRows } from '@/lib/formats/table/sample-rows';
import {
  delimitedStructureSchema,
  excelStructureSchema,
  fixedStructureSchema,
} from '@/lib/formats/table/structure';
import { ROW_TYPE_LABELS } from '@/lib/issues/issue-file-status';
import { openSample } from './open-sample';

const [ROWS_SHOWN, PROBLEMS_SHOWN] = [25, 20];

/** Stands in for the account that will be asked at upload. */
const ANY_ACCOUNT = '1';

export const previewMappingSchema = z.strictObject({
  definition: z.looseObject({}).describe('A mapping, which may be unfinished.'),
});

const rawRowSchema = z.object({ line: z.int(), cells: z.array(z.string()) });

const readingSchema = z.object({
  rows: z.array(
    z.object({
      line: z.int(),
      role: z.enum(['detail', 'totals', 'header', 'skipped']),
      fields: z.record(
        z.string(),
        z.object({ raw: z.string(), parsed: z.string().nullable(), error: z.string().nullable() }),
      ),
    }),
  ),
  count: z.int(),
  totalCents: z.int(),
  errorCount: z.int(),
  problemCount: z.int(),
  problems: z.array(problemSchema).describe('The first few, errors before warnings.'),
});
export type SampleReading = z.infer<typeof readingSchema>;

export const mappingPreviewSchema = z
  .object({
    errors: z.record(z.string(), z.string()).describe('What the mapping still lacks, by its path.'),
    sheets: z.array(z.string()),
    rows: z.array(rawRowSchema),
    lastRows: z.array(rawRowSchema),
    problems: z.array(problemSchema).describe('What stops the file from being divided into rows.'),
    reading: readingSchema.nullable().describe('Null until the mapping is complete.'),
  })
  .meta({ id: 'MappingPreview' });
export type MappingPreview = z.infer<typeof mappingPreviewSchema>;

/** The keys that divide a file into cells, without the conditions, which may be half written. */
const NO_CONDITIONS = { detailWhen: true, skipWhen: true } as const;
const structureSchema = z.discriminatedUnion('fileType', [
  z.object(delimitedStructureSchema.omit(NO_CONDITIONS).shape),
  z.object(fixedStructureSchema.omit(NO_CONDITIONS).shape),
  z.object(excelStructureSchema.omit(NO_CONDITIONS).shape),
]);

function inWords({ field, value }: FieldReading): string | null {
  if (typeof value === 'number') return formatDollars(value);
  if (typeof value !== 'string') return null;
  return field.endsWith('Date') ? formatDate(value) : value;
}

function describeRow({
  line,
  role,
  fields,
  record,
}: TablePreview<IssueRecord | PresentedItem>['rows'][number]): SampleReading['rows'][number] {
  const described: SampleReading['rows'][number]['fields'] = {};
  for (const reading of Object.values(fields)) {
    if (reading)
      described[reading.field] = {
        raw: reading.raw,
        parsed: inWords(reading),
        error: reading.failure?.message ?? null,
      };
  }
  // A row's type can also come from its sign, its action or the mapping, so the record has the last word.
  if (record && 'type' in record)
    described.type = { raw: fields.type?.raw ?? '', parsed: ROW_TYPE_LABELS[record.type], error: null };
  return { line, role, fields: described };
}

async function readSample(source: ByteSource, mapping: Mapping): Promise<SampleReading> {
  const [today, needs] = [await bankToday(), uploadNeeds(mapping)];
  const { rows, problems, ...tally } =
    mapping.holds === 'paid_items'
      ? await previewPaidItems(source, mapping, { today }, ROWS_SHOWN)
      : await previewIssueFile(
          source,
          needs.totals ? { ...mapping, totals: { source: 'none' } } : mapping,
          {
            today,
            account: needs.account ? ANY_ACCOUNT : undefined,
            issueDate: needs.issueDate ? today : undefined,
          },
          ROWS_SHOWN,
        );
  const errors = problems.filter(isError);
  return {
    ...tally,
    rows: rows.map(describeRow),
    errorCount: errors.length,
    problemCount: problems.length,
    problems: [...errors, ...problems.filter((problem) => !isError(problem))].slice(0, PROBLEMS_SHOWN),
  };
}

/** Reads a draft as far as an unfinished mapping allows: its raw rows at least, and its values once it can. */
export async function previewMapping(
  actor: Actor,
  id: string,
  { definition }: z.infer<typeof previewMappingSchema>,
): Promise<MappingPreview> {
  const source = await openSample(actor, id);
  const { data: mapping, error } = mappingSchema.safeParse(definition);
  const { data: structure } = structureSchema.safeParse(definition);
  const raw = structure
    ? await sampleRows(source, { ...structure, detailWhen: [], skipWhen: [] }, ROWS_SHOWN)
    : { sheets: [], rows: [], lastRows: [], problems: [] };
  return {
    ...raw,
    errors: error ? fieldErrors(error) : {},
    reading: mapping ? await readSample(source, mapping) : null,
  };
}
