import type { Task, TaskList } from 'graphile-worker';
import { z } from 'zod';
import { log } from '@/lib/core/log';
import { withinJob } from '@/lib/core/request-scope';

const causeSchema = z.object({ requestId: z.string() });

function logged(task: Task): Task {
  return (payload, helpers) => {
    const { id: jobId, task_identifier: name, attempts: attempt } = helpers.job;
    const requestId = causeSchema.safeParse(payload).data?.requestId;
    const startedAt = performance.now();
    const facts = (): object => ({ attempt, milliseconds: Math.round(performance.now() - startedAt) });
    return withinJob({ requestId, jobId, task: name }, async () => {
      try {
        await task(payload, helpers);
        log.info(facts(), 'A job was done');
      } catch (error) {
        log.error({ ...facts(), error }, 'A job failed');
        throw error;
      }
    });
  };
}

/** Gives each job a line for its outcome, and puts its ID and its request's on all that it logs. */
export function logJobs(tasks: TaskList): TaskList {
  return Object.fromEntries(Object.entries(tasks).map(([name, task]) => [name, task && logged(task)]));
}
