import { z } from 'zod';

const text = z.string().nullable();
const cents = z.int().nullable();

const adjustmentSchema = z.object({
  amountCents: cents,
  reason: text,
  referenceQualifier: text,
  reference: text,
});

const referenceSchema = z.object({ qualifier: text, value: text, description: text });

const dateSchema = z.object({
  qualifier: text,
  date: text.describe('YYYY-MM-DD, or as written if it is not CCYYMMDD.'),
  time: text,
  timeCode: text,
});

const lineSchema = z.object({
  segment: z.enum(['RMR', 'ADX']).describe('An ADX line adjusts the whole payment, and no one invoice.'),
  referenceQualifier: text,
  reference: text,
  action: text,
  paidCents: cents.describe("The line's share of the payment, after its discount and adjustments."),
  invoiceCents: cents,
  discountCents: cents,
  adjustments: z.array(adjustmentSchema),
  references: z.array(referenceSchema),
  dates: z.array(dateSchema),
  notes: z.array(z.string()),
});
export type RemittanceLine = z.infer<typeof lineSchema>;

/** What a payment is for, as its originator wrote it. Codes are X12's, and amounts may be negative. */
export const remittanceSchema = z
  .object({
    paymentReference: text.describe("The payer's check or payment number."),
    lines: z.array(lineSchema),
    otherText: z
      .array(z.string())
      .describe('What is neither in a line nor the heading of one. Without lines, the whole text.'),
  })
  .meta({ id: 'Remittance' });
export type Remittance = z.infer<typeof remittanceSchema>;
