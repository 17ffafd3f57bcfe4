/** Only a payment is screened. A prenote that carries an amount moves money, and so is a payment. */
export type AchPurpose = 'payment' | 'prenote' | 'return' | 'change';

/** What a NACHA file says of an entry, beyond what every presented item has. */
export interface AchOrigin {
  /** Trimmed and in capitals. */
  companyId: string;
  /** For an international entry, the originator that its addenda name. */
  companyName: string;
  secCode: string;
  direction: 'debit' | 'credit';
  purpose: AchPurpose;
  transactionCode: string;
  description: string | null;
  /** A debit that stands for a paper check. The item's serial is that check's, and null on any other entry. */
  isConvertedCheck: boolean;
  /** The batch header, the entry and its addenda, each of 94 characters. */
  records: string[];
}
