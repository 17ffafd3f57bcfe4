import { format } from 'node:util';
import pino from 'pino';
import { currentLabels } from './request-scope';
import { scrub } from './scrub';
import { readSettings } from './settings';

const STANDARD_ERROR = 2;
const CAUSES_FOLLOWED = 4;

const SECRET_FIELD = /password|secret|token|authorization|cookie/i;
/** Ours or a library's, never a user's. `digest` is the reference that an error page shows. */
const REFERENCE_FIELD = /^(time|code|digest|hostname)$|Id$/;

/** Only these fields, because errors carry much else: a query's values, a failing row, a pool's connection. */
function describeError(error: unknown, depth = 0): unknown {
  if (!(error instanceof Error)) return String(error);
  const { name, message, stack, cause, code, digest } = error as Error & Record<'code' | 'digest', unknown>;
  const causes: unknown[] = error instanceof AggregateError ? error.errors : [cause];
  const followed = depth < CAUSES_FOLLOWED ? causes.filter((one) => one instanceof Error) : [];
  return {
    type: name,
    message,
    code,
    digest,
    stack: stack?.replace(message, '').match(/(?<=^ +at ).*/gm),
    ...(followed.length > 0 && { causes: followed.map((one) => describeError(one, depth + 1)) }),
  };
}

function scrubField(name: string, value: unknown): unknown {
  if (SECRET_FIELD.test(name)) return undefined;
  return typeof value === 'string' && !REFERENCE_FIELD.test(name) ? scrub(value) : value;
}

const LINE_FORM: pino.LoggerOptions = {
  level: readSettings({ LOG_LEVEL: process.env.LOG_LEVEL }).LOG_LEVEL,
  timestamp: pino.stdTimeFunctions.isoTime,
  formatters: { level: (level) => ({ level }) },
};

const destination = pino.destination({ dest: STANDARD_ERROR, sync: true });

/** JSON lines on standard error, so that standard output holds a command's answer and nothing else. */
export const log = pino(
  {
    ...LINE_FORM,
    // Pino adds the line's own fields to what this returns, so it is a copy.
    mixin: () => ({ ...currentLabels() }),
    serializers: { error: describeError, err: describeError },
    hooks: { streamWrite: (line) => `${JSON.stringify(JSON.parse(line), scrubField)}\n` },
  },
  destination,
);

/** For the line that every request writes, where scrubbing would be most of the cost. Its fields must be safe. */
export const unscrubbedLog = pino(LINE_FORM, destination);

/** Next and other libraries report faults on the console, where nothing would scrub them. */
export function logConsoleFaults(): void {
  for (const level of ['error', 'warn'] as const) {
    console[level] = (...parts: unknown[]) => {
      const error = parts.find((part) => part instanceof Error);
      const words = format(...parts.filter((part) => !(part instanceof Error)));
      log[level]({ error }, /\w/.test(words) ? words.trim() : 'A request failed');
    };
  }
}
