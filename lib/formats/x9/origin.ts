import { z } from 'zod';

/** Check detail addendum A, which goes back as return addendum A. */
const depositEndorsementSchema = z.object({
  returnLocationRoutingNumber: z.string(),
  endorsementDate: z.string(),
  itemSequenceNumber: z.string(),
  depositAccountNumber: z.string(),
  depositBranch: z.string(),
  payeeName: z.string(),
  truncationIndicator: z.string(),
  conversionIndicator: z.string(),
  correctionIndicator: z.string(),
});

/** Check detail addendum C, which goes back as return addendum D. */
const laterEndorsementSchema = z.object({
  endorsingBankRoutingNumber: z.string(),
  endorsementDate: z.string(),
  itemSequenceNumber: z.string(),
  truncationIndicator: z.string(),
  conversionIndicator: z.string(),
  correctionIndicator: z.string(),
  returnReason: z.string(),
  endorsingBankIdentifier: z.string(),
});

/** All that a return needs of its forward item. Fields are trimmed, and otherwise as the sender wrote them. */
export const x9OriginSchema = z.object({
  /** The routing number of the bank that presented the check, to which it goes back. */
  sendingRouting: z.string(),
  bundleDate: z.iso.date(),
  auxiliaryOnUs: z.string(),
  externalProcessingCode: z.string(),
  payorRouting: z.string(),
  onUs: z.string(),
  depositEndorsements: z.array(depositEndorsementSchema),
  laterEndorsements: z.array(laterEndorsementSchema),
});

export type X9Origin = z.output<typeof x9OriginSchema>;
