import { z } from 'zod';
import {
  codesSchema,
  columnSchema,
  conditionsSchema,
  delimitedStructureSchema,
  excelStructureSchema,
  fixedStructureSchema,
  spanSchema,
} from '@/lib/formats/table/structure';
import { AMOUNT_FORMATS, DATE_ORDERS, DECIMAL_MARKS } from '@/lib/formats/values/notation';
import { ROW_TYPES } from './record';

/** Saved mappings and exported JSON depend on this shape: add options with defaults, and change none. */

const REQUIRED_FIELDS = ['serial', 'amount'] as const;
const OPTIONAL_FIELDS = [
  'account',
  'accountCode',
  'issueDate',
  'voidDate',
  'payee',
  'payeeLine2',
  'payeeAddress',
  'notes',
  'type',
  'action',
  'postedDate',
  'reference',
] as const;
export type FieldName = (typeof REQUIRED_FIELDS | typeof OPTIONAL_FIELDS)[number];

function each<Key extends string, Value>(keys: readonly Key[], value: Value): Record<Key, Value> {
  return Object.fromEntries(keys.map((key) => [key, value])) as Record<Key, Value>;
}

const valueOptions = {
  version: z.literal(1).default(1),
  /** The checks that a client wrote, or those that the bank's core paid. */
  holds: z.enum(['issues', 'paid_items']).default('issues'),
  amountFormat: z.enum(AMOUNT_FORMATS).default('decimal'),
  decimalMark: z.enum(DECIMAL_MARKS).default('auto'),
  /** With `issue`, checks are negative, as a ledger shows money paid out. */
  negativeAmounts: z.enum(['reject', 'void', 'issue']).default('reject'),
  dateOrder: z.enum(DATE_ORDERS).default('auto'),
  /** The type of every row, in a file that has no type field. */
  defaultType: z.enum(ROW_TYPES).default('issue'),
  typeCodes: z.partialRecord(z.enum(ROW_TYPES), codesSchema).default({}),
  unknownTypes: z.enum(['issue', 'reject']).default('issue'),
  actionCodes: z.partialRecord(z.enum(['add', 'delete']), codesSchema).default({}),
};

const includeVoids = z.boolean().default(true);
const noTotals = z.strictObject({ source: z.literal('none') });
const uploadTotals = z.strictObject({ source: z.literal('upload'), includeVoids });
const fileTotals = z.strictObject({
  source: z.enum(['header', 'trailer']),
  includeVoids,
  /** When null, the total is written like the checks' amounts. */
  amountFormat: z.enum(AMOUNT_FORMATS).nullable().default(null),
  /** Some senders fill the totals with zeros when they have not worked them out. */
  zeroMeansAbsent: z.boolean().default(false),
});

const columnOptions = {
  fields: z.strictObject({
    ...each(REQUIRED_FIELDS, columnSchema),
    ...each(OPTIONAL_FIELDS, columnSchema.optional()),
  }),
  voidWhen: conditionsSchema(columnSchema),
  totals: z
    .discriminatedUnion('source', [
      noTotals,
      uploadTotals,
      fileTotals.extend({
        when: conditionsSchema(columnSchema),
        count: columnSchema.optional(),
        amount: columnSchema.optional(),
      }),
    ])
    .default({ source: 'none' }),
};

const spanOptions = {
  fields: z.strictObject({
    ...each(REQUIRED_FIELDS, spanSchema),
    ...each(OPTIONAL_FIELDS, spanSchema.optional()),
  }),
  voidWhen: conditionsSchema(spanSchema),
  totals: z
    .discriminatedUnion('source', [
      noTotals,
      uploadTotals,
      fileTotals.extend({
        when: conditionsSchema(spanSchema),
        count: spanSchema.optional(),
        amount: spanSchema.optional(),
      }),
    ])
    .default({ source: 'none' }),
};

export const mappingShape = z.discriminatedUnion('fileType', [
  delimitedStructureSchema.extend({ ...columnOptions, ...valueOptions }),
  fixedStructureSchema.extend({ ...spanOptions, ...valueOptions }),
  excelStructureSchema.extend({ ...columnOptions, ...valueOptions }),
]);

export type Mapping = z.output<typeof mappingShape>;
/** A mapping as a person writes it, with the defaults left out. */
export type MappingInput = z.input<typeof mappingShape>;
export type FileTotals = Extract<Mapping['totals'], { source: 'header' | 'trailer' }>;

export function fileTotalsOf({ totals }: Mapping): FileTotals | null {
  return totals.source === 'none' || totals.source === 'upload' ? null : totals;
}
