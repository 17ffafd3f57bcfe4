import { expect, test } from 'vitest';
import { describeTimeLeft } from './describe-time-left';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;

test.each([
  [-HOUR, 'Closed', 'closed'],
  [0, 'Closed', 'closed'],
  [1, 'Under 1 min left', 'urgent'],
  [30 * MINUTE - 1, '29 min left', 'urgent'],
  [30 * MINUTE, '30 min left', 'soon'],
  [2 * HOUR - 1, '1 h 59 min left', 'soon'],
  [2 * HOUR, '2 h left', 'ample'],
  [2 * HOUR + 41 * MINUTE, '2 h 41 min left', 'ample'],
  [24 * HOUR + 59 * MINUTE, '1 day left', 'ample'],
  [75 * HOUR, '3 days 3 h left', 'ample'],
])('%i ms before the deadline reads "%s"', (milliseconds, text, urgency) => {
  expect(describeTimeLeft(milliseconds)).toEqual({ text, urgency });
});
