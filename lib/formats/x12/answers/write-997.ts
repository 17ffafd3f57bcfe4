import { fit, type OutgoingSegment } from '../interchange-writer';
import {
  ELEMENT_ERRORS,
  GROUP_ERRORS,
  type ReceivedFile,
  type ReceivedGroup,
  type ReceivedSet,
  SEGMENT_ERRORS,
  type SegmentFault,
  SET_ERRORS,
} from '../received';
import { needsAnswer, quoteGroup, quoteSet, replyTo, type Stamp } from './reply';

/** AK301 cannot be empty, even for text that has no ID. */
const NO_ID = 'ZZZ';
const MOST_ERRORS = 5;
const LAST_ELEMENT = 99;

function faultSegments({ id, position, error, elements }: SegmentFault): OutgoingSegment[] {
  return [
    ['AK3', id ?? NO_ID, position, null, SEGMENT_ERRORS[error]],
    ...elements.map((fault) => [
      'AK4',
      Math.min(fault.position, LAST_ELEMENT),
      fault.number,
      ELEMENT_ERRORS[fault.error],
      fit(fault.value ?? '', 99),
    ]),
  ];
}

function setSegments(set: ReceivedSet, verdict: string): OutgoingSegment[] {
  return [
    ['AK2', ...quoteSet(set)],
    ...set.faults.flatMap(faultSegments),
    ['AK5', verdict, ...set.errors.slice(0, MOST_ERRORS).map((error) => SET_ERRORS[error])],
  ];
}

function groupSegments(group: ReceivedGroup, isAccepted: boolean): OutgoingSegment[] {
  const { sets, declaredSets, errors } = group;
  const verdict = isAccepted ? 'A' : 'R';
  const counts = [declaredSets ?? sets.length, sets.length, isAccepted ? sets.length : 0];
  return [
    ['AK1', ...quoteGroup(group)],
    ...sets.flatMap((set) => setSegments(set, verdict)),
    ['AK9', verdict, ...counts, ...new Set(errors.map((error) => GROUP_ERRORS[error]))],
  ];
}

/**
 * A Functional Acknowledgment for each group. One fault of syntax stops the whole file from loading, so it
 * rejects every set: "partly accepted" would tell the sender not to send the sound ones again.
 */
export async function* write997(
  { interchanges, isWellFormed }: ReceivedFile,
  nextStamp: () => Promise<Stamp>,
): AsyncGenerator<string> {
  for (const interchange of interchanges) {
    const groups = interchange.groups.filter(needsAnswer);
    if (groups.length === 0) continue;
    const writer = replyTo(interchange, await nextStamp());
    yield writer.open('FA');
    for (const group of groups) yield writer.wholeSet('997', groupSegments(group, isWellFormed));
    yield writer.close();
  }
}
