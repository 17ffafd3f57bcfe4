import type { Actor } from '@/lib/access/actor';
import type { CalendarDate } from '@/lib/core/dates';
import { LIMITS } from '@/lib/core/limits';
import { completeCorrection, listCorrections } from '@/lib/exceptions/corrections';
import { correctSerial } from '@/lib/exceptions/decisions/correct-serial';
import { decideException } from '@/lib/exceptions/decisions/decide-exception';
import type { ExceptionView } from '@/lib/exceptions/exception-view';
import { listExceptions } from '@/lib/exceptions/list-exceptions';
import { suggestCauses } from '@/lib/exceptions/suggest/suggest-causes';
import { timeOf } from '../sample-bank/bank';
import type { Cast } from '../sample-bank/cast';
import { CLIENTS, type SampleClient } from '../sample-bank/clients';
import { DEMO_USERS } from '../sign-ins';
import { forgottenRun, isForgotten } from './forgotten-run';
import { judgeException } from './judge-exception';
import { passIdleTime } from './move-clock';
import { Random } from './random';
import { readyIssueFile } from './send-files';
import { inOrder, type Step } from './step';
import { writeIssueFile } from './write-files';

const MISSED_CUTOFF_CHANCE = 0.15;

export async function openExceptionsOf(actor: Actor): Promise<ExceptionView[]> {
  return (await listExceptions(actor, { state: 'open', order: 'asc', limit: LIMITS.pageRows })).data;
}

async function settle(treasurer: Actor, exception: ExceptionView): Promise<void> {
  const serial = (await suggestCauses(treasurer, exception)).find(
    ({ cause }) => cause === 'misread_serial',
  )?.serial;
  const corrected = serial ? await correctSerial(treasurer, exception.id, { serial }) : exception;
  if (corrected.state === 'open') await decideException(treasurer, exception.id, judgeException(corrected));
}

async function stepsOf(
  cast: Cast,
  client: SampleClient,
  open: ExceptionView[],
  day: CalendarDate,
): Promise<Step[]> {
  const own = open.filter(({ clientName }) => clientName === client.name);
  const forgotten = forgottenRun(own);
  const lateIssues =
    forgotten.length > 0
      ? [await readyIssueFile(cast, client, writeIssueFile(`missed-run-${day}`, forgotten))]
      : [];
  if (new Random('review', client.name, day).chance(MISSED_CUTOFF_CHANCE)) return lateIssues;

  const decisions = own
    .filter((exception) => !isForgotten(exception))
    .map((exception) => async () => settle(await cast(client.admin), exception));
  return [...lateIssues, ...decisions];
}

/** Plans a past morning: the operator put the core right, and clients dealt with their exceptions or, now and then, did not. */
export async function planReview(cast: Cast, day: CalendarDate): Promise<Step> {
  const operator = await cast(DEMO_USERS.operator);
  const open = await openExceptionsOf(operator);
  const { data: corrections } = await listCorrections(operator, { done: false, limit: LIMITS.pageRows });
  const steps = [
    ...corrections.map(({ id }) => async () => {
      await completeCorrection(operator, id);
    }),
    ...(await Promise.all(CLIENTS.map((client) => stepsOf(cast, client, open, day)))).flat(),
  ];
  return inOrder(steps.length > 0 ? [() => passIdleTime(timeOf('review', day)), ...steps] : []);
}
