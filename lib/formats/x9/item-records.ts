import { micr, numeric, text } from '@/lib/formats/fixed-record';
import { defineRecord } from './layout';

/** Whatever a return copies from its forward item is declared as text, so that it goes back as it came. */

export const CHECK_DETAIL = defineRecord('25', 'check detail', {
  auxiliaryOnUs: micr(3, 17),
  externalProcessingCode: text(18),
  payorBankRoutingNumber: text(19, 27),
  onUs: micr(28, 47),
  itemAmount: numeric(48, 57),
  itemSequenceNumber: text(58, 72),
  documentationTypeIndicator: text(73),
  micrValidIndicator: numeric(75),
  bofdIndicator: text(76),
  addendumCount: numeric(77, 78),
});

const BANK_OF_FIRST_DEPOSIT = {
  recordNumber: numeric(3),
  returnLocationRoutingNumber: text(4, 12),
  endorsementDate: text(13, 20),
  itemSequenceNumber: text(21, 35),
  depositAccountNumber: text(36, 53),
  depositBranch: text(54, 58),
  payeeName: text(59, 73),
  truncationIndicator: text(74),
  conversionIndicator: text(75),
  correctionIndicator: text(76),
};

const ENDORSING_BANK = {
  recordNumber: numeric(3, 4),
  endorsingBankRoutingNumber: text(5, 13),
  endorsementDate: text(14, 21),
  itemSequenceNumber: text(22, 36),
  truncationIndicator: text(37),
  conversionIndicator: text(38),
  correctionIndicator: text(39),
  returnReason: text(40),
  endorsingBankIdentifier: text(60),
};

/** The length is that of the record without its key. */
const ARCHIVE_LOCATOR = { imageReferenceKeyLength: numeric(19, 22) };

export const CHECK_ADDENDUM_A = defineRecord('26', 'check detail addendum A', BANK_OF_FIRST_DEPOSIT);
export const CHECK_ADDENDUM_B = defineRecord('27', 'check detail addendum B', ARCHIVE_LOCATOR, 46);
export const CHECK_ADDENDUM_C = defineRecord('28', 'check detail addendum C', ENDORSING_BANK);

export const RETURN = defineRecord('31', 'return', {
  payorBankRoutingNumber: text(3, 11),
  onUs: micr(12, 31),
  itemAmount: numeric(32, 41),
  returnReason: text(42),
  addendumCount: numeric(43, 44),
  documentationTypeIndicator: text(45),
  forwardBundleDate: numeric(46, 53),
  itemSequenceNumber: text(54, 68),
  externalProcessingCode: text(69),
});

export const RETURN_ADDENDUM_A = defineRecord('32', 'return addendum A', BANK_OF_FIRST_DEPOSIT);
export const RETURN_ADDENDUM_B = defineRecord('33', 'return addendum B', {
  payorBankName: text(3, 20),
  auxiliaryOnUs: micr(21, 35),
  payorBankItemSequenceNumber: text(36, 50),
  payorBankBusinessDate: numeric(51, 58),
});
export const RETURN_ADDENDUM_C = defineRecord('34', 'return addendum C', ARCHIVE_LOCATOR, 46);
export const RETURN_ADDENDUM_D = defineRecord('35', 'return addendum D', ENDORSING_BANK);

export const IMAGE_VIEW_DETAIL = defineRecord('50', 'image view detail', {
  imageIndicator: numeric(3),
  creatorRoutingNumber: numeric(4, 12),
  creatorDate: numeric(13, 20),
  formatIndicator: numeric(21, 22),
  compressionAlgorithm: numeric(23, 24),
  dataSize: numeric(25, 31),
  viewSideIndicator: numeric(32),
  viewDescriptor: numeric(33, 34),
  digitalSignatureIndicator: numeric(35),
});

/** The fixed part. A key, a signature and the image follow, each after its length. */
export const IMAGE_VIEW_DATA = defineRecord(
  '52',
  'image view data',
  {
    eceInstitutionRoutingNumber: numeric(3, 11),
    bundleBusinessDate: numeric(12, 19),
    itemSequenceNumber: text(22, 36),
    clippingOrigin: numeric(85),
  },
  101,
);
export const IMAGE_VIEW_DATA_LENGTH_DIGITS = { key: 4, signature: 5, image: 7 } as const;

/** Each bank lays this record out in its own way, so its amount may be in any of these places. */
export const CREDIT_RECONCILIATION = defineRecord('61', 'credit reconciliation', {
  leadingAmount: numeric(3, 14),
  amountAfterMicr: numeric(48, 57),
  wideAmountAfterMicr: numeric(49, 62),
});
export const CREDIT = defineRecord('62', 'credit', { itemAmount: numeric(48, 61) }, 100);

/** The length is that of the record without its data. */
export const USER_RECORD = defineRecord('68', 'user', { userDataLength: numeric(39, 45) }, 45);

/** Account totals, non-hit totals, image analysis and tests, user data, box and routing number summaries. */
export const INFORMATIONAL_TYPES: readonly string[] = ['40', '41', '54', '55', '56', '64', '68', '75', '85'];
