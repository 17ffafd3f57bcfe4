import { describeEntry } from '@/lib/formats/nacha/describe-entry';
import { holdsWhole820, writeEdi820 } from '@/lib/formats/nacha/reporting/write-edi-820';
import { writeCtxCsv, writeEdiCsv } from '@/lib/formats/nacha/reporting/write-edi-csv';
import { writeAchBatches } from '@/lib/formats/nacha/write-file';
import { achExport, type AchFile } from './ach-export';
import { entriesIn } from './read-entries';
import { writeActivityCsv } from './write-activity-csv';
import { requireTotalsFit, writeNachaFile } from './write-nacha-file';

const CTX = { achEntry: { secCode: 'CTX' } };

const FILES: readonly AchFile[] = [
  {
    id: 'nacha',
    name: 'NACHA with header and trailer',
    description: 'Every entry with its addenda, as a complete NACHA file.',
    extension: 'txt',
    requireFit: requireTotalsFit,
    write: (items, request) => writeNachaFile(entriesIn(items), request),
  },
  {
    id: 'nacha-batches',
    name: 'NACHA',
    description: 'The same batches, without the file header and trailer records.',
    extension: 'txt',
    write: (items) => writeAchBatches(entriesIn(items)),
  },
  {
    id: 'edi-csv',
    name: 'EDI CSV',
    description: 'CCD, CTX and IAT entries with their addenda and remittance lines, for a spreadsheet.',
    extension: 'csv',
    where: { achEntry: { secCode: { in: ['CCD', 'CTX', 'IAT'] } } },
    write: (items) => writeEdiCsv(entriesIn(items)),
  },
  {
    id: 'edi-csv-ctx',
    name: 'EDI CSV, CTX only',
    description: 'CTX entries that have addenda, with a row for each invoice paid.',
    extension: 'csv',
    where: CTX,
    holds: ({ records }) => describeEntry(records).paymentText !== null,
    write: (items) => writeCtxCsv(entriesIn(items)),
  },
  {
    id: 'edi-820',
    name: 'EDI 820',
    description: 'The X12 remittance advices in CTX entries, as sent, for an EDI translator.',
    extension: 'txt',
    where: CTX,
    holds: holdsWhole820,
    write: (items) => writeEdi820(entriesIn(items)),
  },
  {
    id: 'ach-activity',
    name: 'ACH Positive Pay Activity',
    description: 'Exceptions that were decided or took the default, with who decided and when.',
    extension: 'csv',
    where: { exception: { state: { in: ['decided', 'defaulted'] } } },
    write: writeActivityCsv,
  },
];

export const ACH_EXPORTS = FILES.map(achExport);
