import { randomUUID } from 'node:crypto';

export const REQUEST_ID_HEADER = 'x-request-id';

const WELL_FORMED = /^[\w.:=-]{8,128}$/;

/** An ID goes into the log unscrubbed, so only one that a trusted proxy vouches for is taken. */
export function requestIdFrom(vouchedFor: string | undefined): string {
  return vouchedFor !== undefined && WELL_FORMED.test(vouchedFor) ? vouchedFor : randomUUID();
}
