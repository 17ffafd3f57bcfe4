import { formatDecimal } from '@/lib/core/money';
import { fileError, type Problem } from '@/lib/formats/problem';
import { fit, type OutgoingSegment } from '../interchange-writer';
import type { ReceivedFile, ReceivedGroup, ReceivedInterchange, ReceivedSet } from '../received';
import { writeDate } from '../values';
import { reasonSegments } from './reason-segments';
import { needsAnswer, quoteGroup, quoteSet, replyTo, type Stamp } from './reply';
import { type Reasons, reasonsBySet, sortReasons } from './sort-reasons';

export interface Outcome {
  isLoaded: boolean;
  /** Of a loaded file, one for each skipped check, whose number is its value. Of any other, the errors. */
  reasons: Reasons;
}

const REJECTED_WITH_THE_REST = fileError(
  'rejected_with_file',
  'A file loads whole or not at all, and another part of this one was refused. Send this set again.',
);

function opening({ controlNumber, date, time }: Stamp, ordinal: number): OutgoingSegment {
  return ['BGN', '11', `${controlNumber}-${ordinal}`, writeDate(date), time.replace(':', '')];
}

function resultSegment(result: string, group: ReceivedGroup, set: ReceivedSet): OutgoingSegment {
  const [[, groupNumber], [setId, setNumber]] = [quoteGroup(group), quoteSet(set)];
  const reference = fit(set.reference ?? '', 30) || setNumber;
  return ['OTI', result, 'TN', reference, null, null, null, null, groupNumber, setNumber, setId];
}

function verdictOnLoaded(group: ReceivedGroup, set: ReceivedSet, skippedCount: number): OutgoingSegment[] {
  if (skippedCount > 0) return [resultSegment(skippedCount < set.itemCount ? 'TP' : 'TR', group, set)];
  return [
    resultSegment('TA', group, set),
    ['AMT', 'TT', formatDecimal(set.totalCents)],
    ['QTY', '42', set.itemCount],
  ];
}

function verdictOn(
  group: ReceivedGroup,
  set: ReceivedSet,
  isLoaded: boolean,
  { count, general }: { count: number; general: readonly Problem[] },
): OutgoingSegment[] {
  if (isLoaded) return verdictOnLoaded(group, set, count);
  const reasons = general.length + count > 0 ? general : [REJECTED_WITH_THE_REST];
  return [resultSegment('TR', group, set), ...reasons.flatMap(reasonSegments)];
}

/** With no set to name, the interchange itself is named. */
function verdictOnEmpty(
  { controlNumber }: ReceivedInterchange,
  general: readonly Problem[],
): OutgoingSegment[] {
  return [['OTI', 'TR', 'TN', controlNumber ?? 0], ...general.flatMap(reasonSegments)];
}

function skipSegments(skip: Problem): OutgoingSegment[] {
  return [['OTI', 'IR', 'CK', skip.value], ...reasonSegments(skip)];
}

/** An Application Advice for each set received, which says what of it is in the register. */
export async function* write824(
  { interchanges }: ReceivedFile,
  { isLoaded, reasons }: Outcome,
  nextStamp: () => Promise<Stamp>,
): AsyncGenerator<string> {
  const sorted = await sortReasons(interchanges, reasons);
  const reasonsOf = reasonsBySet(reasons);
  for (const interchange of interchanges) {
    const groups = interchange.groups.filter(needsAnswer);
    if (groups.length === 0 && interchange.groups.length > 0) continue;
    const general = sorted.general.get(interchange) ?? [];
    const stamp = await nextStamp();
    const writer = replyTo(interchange, stamp);
    yield writer.open('AG');
    const subjects = groups.flatMap((group) => group.sets.map((set) => ({ group, set })));
    for (const [index, { group, set }] of subjects.entries()) {
      const count = sorted.countsBySet.get(set) ?? 0;
      yield writer.openSet('824');
      yield writer.write([opening(stamp, index + 1), ...verdictOn(group, set, isLoaded, { count, general })]);
      for await (const reason of reasonsOf(set)) {
        yield writer.write(isLoaded ? skipSegments(reason) : reasonSegments(reason));
      }
      yield writer.closeSet();
    }
    if (subjects.length === 0) {
      yield writer.wholeSet('824', [opening(stamp, 1), ...verdictOnEmpty(interchange, general)]);
    }
    yield writer.close();
  }
}
