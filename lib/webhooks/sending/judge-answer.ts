import { errorCode } from '@/lib/core/error-code';
import { LIMITS } from '@/lib/core/limits';
import type { Answer } from './post';

export interface Outcome {
  status: number | null;
  response: string | null;
  /** Null when it was delivered. */
  failure: string | null;
  /** How long the endpoint is to be sent nothing. */
  restSeconds: number;
}

export const GONE = 410;
const OVERLOADED = [429, 502, 503, 504];
const OVERLOAD_REST_SECONDS = 5;

const CONNECTION_FAILURES = new Map([
  ['ABORT_ERR', `No answer came within ${LIMITS.webhookTimeoutSeconds} seconds.`],
  ['ECONNREFUSED', 'The connection was refused.'],
  ['ECONNRESET', 'The connection was closed before an answer came.'],
]);

function failureOf(status: number): string | null {
  if (status >= 200 && status < 300) return null;
  const redirects = status >= 300 && status < 400;
  return `The receiver answered ${status}.${redirects ? ' Redirects are not followed: give the final URL.' : ''}`;
}

function restAfter({ status, retryAfter = '' }: Answer, now: Date): number {
  if (!OVERLOADED.includes(status)) return 0;
  const asked = /^\d+$/.test(retryAfter)
    ? Number(retryAfter)
    : (Date.parse(retryAfter) - now.getTime()) / 1000;
  return asked > 0 ? Math.min(asked, LIMITS.webhookRestSeconds) : OVERLOAD_REST_SECONDS;
}

export function judgeAnswer(answer: Answer, now: Date): Outcome {
  const { status, beginning } = answer;
  return {
    status,
    response: beginning || null,
    failure: failureOf(status),
    restSeconds: restAfter(answer, now),
  };
}

export function unanswered(failure: string): Outcome {
  return { status: null, response: null, failure, restSeconds: 0 };
}

/** From the error's code alone, since its message may name an address inside the bank. */
export function describeFault(error: unknown): string {
  const code = errorCode(error) ?? 'unknown';
  if (/CERT|UNABLE_TO_VERIFY/.test(code)) return `The receiver's certificate was not accepted (${code}).`;
  return CONNECTION_FAILURES.get(code) ?? `The request failed (${code}).`;
}
