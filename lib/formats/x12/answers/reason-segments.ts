import type { Problem } from '@/lib/formats/problem';
import { fit, type OutgoingSegment, toElement } from '../interchange-writer';

const OTHER = '024';

/** TED01, by our problem's code. */
const ERROR_CODES: Partial<Record<string, string>> = {
  duplicate: '006',
  missing_account: '007',
  missing_amount: '007',
  missing_payee: '007',
  missing_segment: '007',
  missing_serial: '007',
  invalid_range: '008',
  control_total_mismatch: '010',
  not_found: '011',
  already_paid: '012',
  wrong_routing_number: '806',
  duplicate_file: '815',
  duplicate_interchange: '815',
  control_count_mismatch: '820',
  unknown_account: '847',
  invalid_account: '848',
  invalid_amount: '848',
  invalid_element: '848',
  invalid_serial: '848',
  negative_amount: '848',
  unsupported_code: '848',
  unsupported_element: '848',
  zero_amount: '848',
};

const MESSAGE_LINE = /\S.{0,59}(?= |$)|\S{60}/g;
const ELEMENT_NAME = /^([A-Z][A-Z0-9]{1,2}?)(\d\d)?$/;

/** A TED, with the rest of its message in NTEs. */
export function reasonSegments({ code, line, field, value, message }: Problem): OutgoingSegment[] {
  const [, segmentId = null, element] = ELEMENT_NAME.exec(field ?? '') ?? [];
  const text = toElement(line === null ? message : `Line ${line}: ${message}`);
  const [first = null, ...rest] = text.match(MESSAGE_LINE) ?? [];
  const position = element === undefined ? null : Number(element);
  return [
    ['TED', ERROR_CODES[code] ?? OTHER, first, segmentId, null, position, null, fit(value ?? '', 99)],
    ...rest.map((words) => ['NTE', null, words]),
  ];
}
