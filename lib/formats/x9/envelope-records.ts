import { numeric, text } from '@/lib/formats/fixed-record';
import { defineRecord } from './layout';

/** The headers and controls of DSTU X9.37-2003 and X9.100-187, with the fields that are read or written. */

export const FILE_HEADER = defineRecord('01', 'file header', {
  standardLevel: numeric(3, 4),
  testFileIndicator: text(5),
  immediateDestinationRoutingNumber: numeric(6, 14),
  immediateOriginRoutingNumber: numeric(15, 23),
  fileCreationDate: numeric(24, 31),
  fileCreationTime: numeric(32, 35),
  resendIndicator: text(36),
  immediateDestinationName: text(37, 54),
  immediateOriginName: text(55, 72),
  fileIdModifier: text(73),
});

export const CASH_LETTER_HEADER = defineRecord('10', 'cash letter header', {
  collectionTypeIndicator: numeric(3, 4),
  destinationRoutingNumber: numeric(5, 13),
  eceInstitutionRoutingNumber: numeric(14, 22),
  businessDate: numeric(23, 30),
  creationDate: numeric(31, 38),
  creationTime: numeric(39, 42),
  recordTypeIndicator: text(43),
  documentationTypeIndicator: text(44),
  cashLetterId: text(45, 52),
  returnsIndicator: text(78),
});

export const BUNDLE_HEADER = defineRecord('20', 'bundle header', {
  collectionTypeIndicator: numeric(3, 4),
  destinationRoutingNumber: numeric(5, 13),
  eceInstitutionRoutingNumber: numeric(14, 22),
  businessDate: numeric(23, 30),
  creationDate: numeric(31, 38),
  bundleId: text(39, 48),
  sequenceNumber: text(49, 52),
});

export const BUNDLE_CONTROL = defineRecord('70', 'bundle control', {
  itemCount: numeric(3, 6),
  totalAmount: numeric(7, 18),
  imageCount: numeric(31, 35),
  creditTotalIndicator: numeric(56),
});

export const CASH_LETTER_CONTROL = defineRecord('90', 'cash letter control', {
  bundleCount: numeric(3, 8),
  itemCount: numeric(9, 16),
  totalAmount: numeric(17, 30),
  imageCount: numeric(31, 39),
  eceInstitutionName: text(40, 57),
  creditTotalIndicator: numeric(66),
});

export const FILE_CONTROL = defineRecord('99', 'file control', {
  cashLetterCount: numeric(3, 8),
  recordCount: numeric(9, 16),
  itemCount: numeric(17, 24),
  totalAmount: numeric(25, 40),
  creditTotalIndicator: numeric(65),
});

export const COLLECTION_TYPES = {
  preliminaryForward: '00',
  forwardPresentment: '01',
  return: '03',
  returnNotification: '04',
  preliminaryReturnNotification: '05',
  finalReturnNotification: '06',
} as const;

export const RECORD_TYPE_INDICATORS = {
  dataOnly: 'E',
  dataAndImages: 'I',
  imagesForEarlierData: 'F',
} as const;
