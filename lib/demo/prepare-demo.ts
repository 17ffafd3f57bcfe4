import { SYSTEM } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { findBank } from '@/lib/bank/get-bank';
import { previousBankingDay } from '@/lib/core/banking-calendar';
import { addDays, type CalendarDate } from '@/lib/core/dates';
import { conflict } from '@/lib/core/errors';
import { dateIn } from '@/lib/core/time-zone';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { ExceptionReason } from '@/lib/db/generated/enums';
import { decideException } from '@/lib/exceptions/decisions/decide-exception';
import { markOldAlertsRead } from '@/lib/notifications/mark-alerts-read';
import { stopReading } from '@/lib/payee/ocr/read-payee';
import { readWaitingPayees } from '@/lib/payee/read-payees';
import { foundSampleBank } from './found-sample-bank';
import { OPENING_CALENDAR, SAMPLE_BANK } from './sample-bank/bank';
import { actAs, assembleCast } from './sample-bank/cast';
import { MAIN_CLIENT } from './sample-bank/clients';
import { DEMO_SIGN_INS, type DemoSignIn } from './sign-ins';
import { arrivalDay, stretchFrom } from './simulation/history';
import { judgeException } from './simulation/judge-exception';
import { holdClockAt } from './simulation/move-clock';
import { sendOnMainClientsPayees } from './simulation/payee-reviews';
import { planOvernight } from './simulation/plan-overnight';
import { openExceptionsOf, planReview } from './simulation/plan-review';
import { sendStatements } from './simulation/send-statements';
import { inOrder } from './simulation/step';
import { stageAccess } from './stage-access';
import { stageApproval } from './stage-approval';
import { stageBankDesk } from './stage-bank-desk';
import { stageCounterVisits } from './stage-counter-visits';
import { stageDownloads } from './stage-downloads';
import { stageFileExpectation } from './stage-file-expectation';
import { stageWebhook } from './stage-webhook';

/** The twelve weeks that a client's home page charts. */
const HISTORY_DAYS = 84;
const DECIDED_EARLY: readonly ExceptionReason[] = ['stop_payment', 'reverse_review'];

/** The last thing written, so that a sample bank without it is known to be half made. */
const FINISHED = { action: 'bank.sample_finished', subjectId: 'sample' } as const;

const MONTH_FORMAT = new Intl.DateTimeFormat('en-US', { month: 'long', timeZone: SAMPLE_BANK.timeZone });

type Report = (step: string) => void;

async function isFinished(): Promise<boolean> {
  return (await db().auditEntry.count({ where: { subjectType: 'bank', ...FINISHED } })) > 0;
}

/** Each stretch is one transaction that ends by moving the clock, so the clock says where to carry on. */
async function liveUntil(lastDay: CalendarDate, arrival: CalendarDate, report: Report): Promise<void> {
  const cast = assembleCast();
  let reportedMonth: string | undefined;
  for (;;) {
    const now = await currentTime();
    const day = dateIn(SAMPLE_BANK.timeZone, now);
    if (day >= lastDay) return;

    const month = MONTH_FORMAT.format(now);
    if (month !== reportedMonth) report(`Issuing and presenting the checks of ${month}`);
    reportedMonth = month;

    const { until, script } = stretchFrom(day, arrival);
    const review = await planReview(cast, day);
    const overnight = await planOvernight(cast, now, script, until);
    await transaction(inOrder([() => holdClockAt(now), review, overnight]));
  }
}

async function liveLastNight(arrival: CalendarDate): Promise<void> {
  await liveUntil(arrival, arrival, () => undefined);
  await readWaitingPayees().finally(stopReading);
  await sendOnMainClientsPayees();
  await sendStatements(assembleCast());
  const treasurer = await actAs(MAIN_CLIENT.admin);
  for (const exception of await openExceptionsOf(treasurer)) {
    if (!exception.reasons.some((reason) => DECIDED_EARLY.includes(reason))) continue;
    await decideException(treasurer, exception.id, judgeException(exception));
  }
}

function finish(today: CalendarDate): Promise<void> {
  return transaction(async () => {
    await stageBankDesk(today);
    await stageApproval(today);
    await stageCounterVisits();
    await stageDownloads(today);
    await stageFileExpectation();
    await stageAccess(today);
    await markOldAlertsRead(await currentTime());
    // Every job so far has been run inline. Left in the queue, they would hold up a visitor's first file.
    await db().$executeRaw`SELECT graphile_worker.complete_jobs(ARRAY(SELECT id FROM graphile_worker.jobs))`;
    await recordAudit(SYSTEM, { ...FINISHED, clientId: null, summary: "Finished the sample bank's history" });
  });
}

/** Makes the sample bank, or what is still missing of it, and leaves its clock on a banking morning. */
export async function prepareDemo(
  report: Report,
  { realNow = new Date(), historyDays = HISTORY_DAYS } = {},
): Promise<{ signIns: readonly DemoSignIn[] }> {
  const bank = await findBank();
  if (bank && bank.mode !== 'demo') {
    throw conflict(
      'bank_exists',
      `This database holds ${bank.name}, and the demo needs one of its own: change DATA_DIR or DATABASE_URL.`,
    );
  }
  if (await isFinished()) return { signIns: DEMO_SIGN_INS };

  const arrival = arrivalDay(realNow);
  report(`${bank ? 'Finishing' : 'Creating'} the sample bank, ${SAMPLE_BANK.name}`);
  if (!bank) await foundSampleBank(previousBankingDay(OPENING_CALENDAR, addDays(arrival, -historyDays)));
  await liveUntil(previousBankingDay(OPENING_CALENDAR, arrival), arrival, report);
  // The feed's backlog comes a day early, or it would count among this morning's items.
  await sendStatements(assembleCast());
  report("Drawing this morning's checks, and reading their payees");
  await stageWebhook(() => liveLastNight(arrival));
  await finish(arrival);
  return { signIns: DEMO_SIGN_INS };
}
