import { Logger } from 'graphile-worker';
import { log } from '@/lib/core/log';

/** The queue reports every connection and finished job as `info`, which would drown the rest. */
const LEVELS = { error: 'error', warning: 'warn', info: 'debug', debug: 'trace' } as const;

/** Leaves out the queue's attachments, which hold whole job payloads. */
export const queueLogger = new Logger((scope) => (level, message) => {
  log[LEVELS[level]]({ task: scope.taskIdentifier, jobId: scope.jobId }, message);
});
