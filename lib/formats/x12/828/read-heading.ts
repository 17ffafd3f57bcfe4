import { Failure } from '@/lib/formats/values/failure';
import { parseAccount } from '@/lib/formats/values/identifiers';
import { MISSING_ACCOUNT } from '@/lib/formats/values/missing';
import type { ElementLog } from '../element-log';
import { elementAt } from '../segments';
import type { FileSegment } from '../split-segments';

const ABA_ROUTING = '01';

const NOT_CHECKS = new Failure(
  'unsupported_code',
  'Only checks are read from an 828, so BAU02 must be CHK. To authorize an ACH debit, add an ACH rule.',
);
const NOT_ABA = new Failure('unsupported_code', 'BAU03 must be 01, with an ABA routing number in BAU04.');

/** The account of a BAU, or null if the set is refused. With no bank to ask, any routing number will do. */
export function readHeading(
  heading: FileSegment,
  routingNumbers: readonly string[] | undefined,
  log: ElementLog,
): string | null {
  const isForChecks = elementAt(heading, 2) === 'CHK';
  if (!isForChecks) log.refuse(heading, 2, NOT_CHECKS);
  if (elementAt(heading, 3) !== ABA_ROUTING) log.refuse(heading, 3, NOT_ABA);
  else if (routingNumbers && !routingNumbers.includes(elementAt(heading, 4) ?? '')) {
    const message = `These checks are drawn on another bank. This bank's routing number is ${routingNumbers.join(' or ')}.`;
    log.refuse(heading, 4, { code: 'wrong_routing_number', message });
  }
  const account = log.read(heading, 5, (text) => parseAccount(text) ?? MISSING_ACCOUNT);
  return isForChecks ? (account ?? null) : null;
}
