import { type Envelope, fit, InterchangeWriter } from '../interchange-writer';
import type { ReceivedGroup, ReceivedInterchange, ReceivedSet } from '../received';

/** What is ours to say in an envelope. */
export type Stamp = Pick<Envelope, 'controlNumber' | 'date' | 'time'>;

export function replyTo({ sender, receiver, isTest }: ReceivedInterchange, stamp: Stamp): InterchangeWriter {
  return new InterchangeWriter({ ...stamp, sender: receiver, receiver: sender, isTest });
}

/** An answer to a 997 would be answered in its turn, without end. */
export function needsAnswer({ functionalId }: ReceivedGroup): boolean {
  return functionalId !== 'FA';
}

/** What was received is quoted as nearly as the answer's own syntax allows. */
export function quoteGroup({ functionalId, controlNumber }: ReceivedGroup): [id: string, number: string] {
  return [fit(functionalId, 2).padEnd(2, 'Z'), /^\d{1,9}$/.test(controlNumber) ? controlNumber : '0'];
}

export function quoteSet({ id, controlNumber }: ReceivedSet): [id: string, number: string] {
  return [fit(id, 3).padStart(3, '0'), fit(controlNumber, 9).padStart(4, '0')];
}
