import { addDays, type CalendarDate } from '@/lib/core/dates';
import { withoutLeadingZeros } from '@/lib/core/identifiers';
import { canWriteType, writeIssueFile, type WrittenRecord } from '@/lib/formats/issue-file/write-issue-file';
import { write828 } from '@/lib/formats/x12/828/write-828';
import { agreedParty } from '@/lib/formats/x12/interchange-writer';
import { findLayout } from '.';

const EXTENSIONS = { delimited: 'csv', fixed: 'txt', excel: 'xlsx' };

const CHECKS = [
  { serial: '5001', amountCents: 148_250, daysAgo: 3, payee: 'Alder Supply', type: 'issue' },
  { serial: '5002', amountCents: 7_419, daysAgo: 2, payee: 'Nora Finch', type: 'issue' },
  { serial: '5003', amountCents: 2_306_075, daysAgo: 1, payee: 'Kestrel, Inc.', type: 'issue' },
  { serial: '5004', amountCents: 31_200, daysAgo: 0, payee: 'Birch Dairy', type: 'void' },
] as const;

interface SampleValues {
  today: CalendarDate;
  account: string;
  routingNumber: string;
}

function ediSample({ today, account, routingNumber }: SampleValues): Uint8Array {
  const parties = { sender: agreedParty('SAMPLE'), receiver: agreedParty(routingNumber) };
  const checks = CHECKS.map(({ daysAgo, ...check }) => ({ ...check, issueDate: addDays(today, -daysAgo) }));
  return write828(
    { ...parties, controlNumber: 1, date: today, time: '09:00', isTest: false },
    { routingNumber, account, checks },
  );
}

/** A few checks in a built-in layout. An account too long for the layout is given by its last digits. */
export async function layoutSample(
  id: string,
  values: SampleValues,
): Promise<{ name: string; bytes: Uint8Array } | null> {
  const layout = findLayout(id);
  if (!layout) return null;
  const { mapping, constants } = layout;
  if (mapping.fileType === 'x12') return { name: `${id}-sample.edi`, bytes: ediSample(values) };
  const at = mapping.fields.account;
  const digits = withoutLeadingZeros(values.account);
  const fitted = at && 'start' in at ? digits.slice(at.start - at.end - 1) : digits;
  // An account of zeros would read as a blank.
  const account = /[1-9]/.test(fitted) ? fitted : '1';
  const records = CHECKS.filter(({ type }) => canWriteType(type, mapping)).map(
    ({ daysAgo, ...check }): WrittenRecord => ({
      ...check,
      account,
      issueDate: addDays(values.today, -daysAgo),
      voidDate: check.type === 'void' ? values.today : null,
    }),
  );
  const bytes = await writeIssueFile(records, mapping, constants);
  return { name: `${id}-sample.${EXTENSIONS[mapping.fileType]}`, bytes };
}
