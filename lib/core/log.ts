import pino from 'pino';
import { readSettings } from './settings';

const STANDARD_ERROR = 2;

/** JSON lines on standard error, so that standard output holds a command's answer and nothing else. */
export const log = pino(
  {
    level: readSettings({ LOG_LEVEL: process.env.LOG_LEVEL }).LOG_LEVEL,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    serializers: { error: pino.stdSerializers.err },
    // A pool attaches the failed connection, with its keys, to the error that it reports.
    redact: { paths: ['err.client', 'error.client'], remove: true },
  },
  pino.destination({ dest: STANDARD_ERROR, sync: true }),
);
