import { z } from 'zod';
import type { EntryDetail } from '@/lib/formats/nacha/describe-entry';

const text = z.string().nullable();

const partySchema = z.object({
  name: text,
  id: text,
  street: text,
  city: text,
  state: text,
  country: text,
  postalCode: text,
});

const bankSchema = z.object({ name: text, idQualifier: text, id: text, country: text });

const internationalSchema = z.object({
  paymentType: text,
  foreignAmount: text.describe('Digits, in the smallest unit of its currency.'),
  foreignTraceNumber: text,
  exchangeIndicator: text,
  exchangeReferenceIndicator: text,
  exchangeReference: text,
  destinationCountry: text,
  originatingCurrency: text,
  destinationCurrency: text,
  originator: partySchema,
  receiver: partySchema,
  originatingBank: bankSchema,
  receivingBank: bankSchema,
  correspondentBanks: z.array(bankSchema),
  remittanceTexts: z.array(z.string()),
});

/** What an entry's records say beyond the fields that it is searched by. */
export const recordFieldsSchema = z.object({
  companyDiscretionaryData: text,
  descriptiveDate: text,
  effectiveDate: text.describe('YYMMDD as written, which need not be a date.'),
  originatingBank: z.string(),
  receivingBank: z.string(),
  identificationNumber: text,
  receiverName: text,
  discretionaryData: text,
  traceNumber: z.string(),
  addendaCount: z.int(),
  paymentText: text.describe('The text of its addenda, joined.'),
  returned: z
    .object({ code: z.string(), originalTrace: z.string() })
    .nullable()
    .describe("For another bank's return of an entry that the client sent."),
  change: z.object({ code: z.string(), originalTrace: z.string(), correctedData: text }).nullable(),
  international: internationalSchema.nullable(),
}) satisfies z.ZodType<EntryDetail>;
