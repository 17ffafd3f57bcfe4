import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { countLiveWorkers } from '@/lib/db/heartbeat';
import type { Gauge } from '@/lib/formats/prometheus';
import { TASK_NAMES } from './failed-jobs';

const JOB_STATES = ['waiting', 'running', 'failed'] as const;
const DEADLINE_WINDOWS_MINUTES = [15, 60, 240];

interface JobGroup {
  task: string;
  state: (typeof JOB_STATES)[number];
  count: number;
  ageSeconds: number;
}

function single(name: string, help: string, value: number): Gauge {
  return { name, help, samples: [{ value }] };
}

/** Every task and state has a sample, since an alert rule cannot tell a missing one from a broken scrape. */
async function measureJobs(): Promise<Gauge[]> {
  const groups = await db().$queryRaw<JobGroup[]>`
    SELECT task_identifier AS task, count(*)::integer,
      CASE WHEN locked_at IS NOT NULL THEN 'running' WHEN last_error IS NOT NULL THEN 'failed' ELSE 'waiting' END AS state,
      extract(epoch FROM clock_timestamp() - min(coalesce(locked_at, created_at)))::integer AS "ageSeconds"
    FROM graphile_worker.jobs GROUP BY task, state`;
  const samplesOf = (figure: 'count' | 'ageSeconds'): Gauge['samples'] =>
    TASK_NAMES.flatMap((task) =>
      JOB_STATES.map((state) => ({
        labels: { task, state },
        value: groups.find((group) => group.task === task && group.state === state)?.[figure] ?? 0,
      })),
    );
  return [
    { name: 'jobs', help: 'Jobs in the queue.', samples: samplesOf('count') },
    {
      name: 'oldest_job_age_seconds',
      help: 'Time since the oldest job was queued, or, for a running one, begun.',
      samples: samplesOf('ageSeconds'),
    },
  ];
}

/** Open exceptions share a few deadlines, so they are counted by deadline and summed here. */
async function measureExceptions(): Promise<Gauge[]> {
  const now = await currentTime();
  const deadlines = await db().$queryRaw<{ deadline: Date; undecided: number }[]>`
    SELECT deadline, count(*)::integer AS undecided FROM exceptions
    WHERE closed_at IS NULL AND state IN ('open', 'awaiting_approval') GROUP BY deadline`;
  const undecidedWithin = (minutes: number): number =>
    deadlines
      .filter(({ deadline }) => deadline > now && deadline.getTime() - now.getTime() <= minutes * 60_000)
      .reduce((total, { undecided }) => total + undecided, 0);
  return [
    single('exceptions_undecided', 'Exceptions that can still be decided.', undecidedWithin(Infinity)),
    {
      name: 'exceptions_near_deadline',
      help: 'Undecided exceptions whose deadline is within so many minutes.',
      samples: DEADLINE_WINDOWS_MINUTES.map((minutes) => ({
        labels: { within_minutes: String(minutes) },
        value: undecidedWithin(minutes),
      })),
    },
    single(
      'exceptions_past_deadline',
      'Exceptions whose deadline has come, and whose outcome is in no decision file yet.',
      await db().exception.count({ where: { decisionFileId: null, deadline: { lte: now } } }),
    ),
  ];
}

/** The state is spelt out, and not a parameter, so that the partial indexes serve. */
async function measureOutboxes(): Promise<Gauge[]> {
  const [queued] = await db().$queryRaw<{ mails: number; webhooks: number }[]>`
    SELECT (SELECT count(*)::integer FROM mails WHERE state = 'queued') AS mails,
      (SELECT count(*)::integer FROM webhook_deliveries WHERE state = 'queued') AS webhooks`;
  return [
    single('mails_queued', 'Mails not yet sent or given up.', queued?.mails ?? 0),
    single('webhooks_queued', 'Webhook deliveries not yet made or given up.', queued?.webhooks ?? 0),
  ];
}

/** All are read from the database, so every web process gives the same answer. */
export async function getMetrics(actor: Actor): Promise<Gauge[]> {
  requireDuty(actor, 'view_bank');
  return [
    single('workers', 'Workers that are alive.', await countLiveWorkers()),
    ...(await measureJobs()),
    ...(await measureExceptions()),
    ...(await measureOutboxes()),
  ].map((gauge) => ({ ...gauge, name: `positive_pay_${gauge.name}` }));
}
