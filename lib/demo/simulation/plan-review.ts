import type { Actor } from '@/lib/access/actor';
import type { CalendarDate } from '@/lib/core/dates';
import { LIMITS } from '@/lib/core/limits';
import { decideException } from '@/lib/exceptions/decide-exception';
import type { ExceptionView } from '@/lib/exceptions/exception-view';
import { listExceptions } from '@/lib/exceptions/list-exceptions';
import { actAs } from '../sample-bank/act-as';
import { timeOf } from '../sample-bank/bank';
import { CLIENTS, type SampleClient } from '../sample-bank/clients';
import { DEMO_USERS } from '../sign-ins';
import { forgottenRun, isForgotten } from './forgotten-run';
import { judgeException } from './judge-exception';
import { moveClockTo } from './move-clock';
import { Random } from './random';
import { readyIssueFile } from './send-files';
import { inOrder, type Step } from './step';
import { writeIssueFile } from './write-files';

const MISSED_CUTOFF_CHANCE = 0.15;

export async function openExceptionsOf(actor: Actor): Promise<ExceptionView[]> {
  return (await listExceptions(actor, { state: 'open', order: 'asc', limit: LIMITS.pageRows })).data;
}

async function stepsOf(client: SampleClient, open: ExceptionView[], day: CalendarDate): Promise<Step[]> {
  const own = open.filter(({ clientName }) => clientName === client.name);
  const forgotten = forgottenRun(own);
  const lateIssues =
    forgotten.length > 0
      ? [await readyIssueFile(client, writeIssueFile(`missed-run-${day}`, forgotten))]
      : [];
  if (new Random('review', client.name, day).chance(MISSED_CUTOFF_CHANCE)) return lateIssues;

  const decisions = own
    .filter((exception) => !isForgotten(exception))
    .map((exception) => async () => {
      await decideException(await actAs(client.admin), exception.id, judgeException(exception));
    });
  return [...lateIssues, ...decisions];
}

/** Plans a past morning, on which the clients dealt with their exceptions or, now and then, did not. */
export async function planReview(day: CalendarDate): Promise<Step> {
  const open = await openExceptionsOf(await actAs(DEMO_USERS.operator));
  const steps = (await Promise.all(CLIENTS.map((client) => stepsOf(client, open, day)))).flat();
  return inOrder(steps.length > 0 ? [() => moveClockTo(timeOf('review', day)), ...steps] : []);
}
