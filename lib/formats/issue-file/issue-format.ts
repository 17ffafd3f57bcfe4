import { z } from 'zod';
import { type Mapping, mappingSchema } from './mapping';

/** The standard says where everything is, so there is nothing to map, and none can be saved or edited. */
export const ediFormatSchema = z.strictObject({
  fileType: z.literal('x12'),
  transactionSet: z.literal('828'),
});
export type EdiFormat = z.infer<typeof ediFormatSchema>;

/** How a file is read: a table by its mapping, or else as EDI. */
export type IssueFormat = Mapping | EdiFormat;

export const issueFormatSchema = z.discriminatedUnion('fileType', [mappingSchema, ediFormatSchema]);
