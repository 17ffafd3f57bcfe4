import { Random } from '@/lib/demo/simulation/random';
import { checkDay } from './checks/check-day';
import { differences } from './checks/differences';
import type { Run } from './checks/evidence';
import { instantOf, plusDays } from './model/calendar';
import { predict } from './model/predict';
import { emptyModel } from './model/state';
import { planDay } from './plan/plan-day';
import { openProduct } from './product/open-product';
import { perform } from './product/perform';
import type { Answer, Step } from './steps';

/** A Thursday. The clocks go back on day 4 and forward on day 137, and day 14 is Veterans Day. */
const FIRST_DAY = '2026-10-29';

const FAULTS_SHOWN = 10;

export interface Simulation extends Run {
  seed: number;
  history: { at: number; step: Step; answer: Answer }[];
}

export async function startSimulation(seed: number): Promise<Simulation> {
  const now = instantOf(FIRST_DAY, '00:00');
  const product = await openProduct(now);
  return { seed, firstDay: FIRST_DAY, model: emptyModel(now), product, outgoing: new Map(), history: [] };
}

async function takeStep({ model, product, history }: Simulation, step: Step): Promise<string[]> {
  const [predicted, answer] = [predict(model, step), await perform(product, step)];
  history.push({ at: model.now, step, answer: predicted });
  const faults = differences('the answer', predicted, answer);
  return faults.length > 0 && answer.message ? [...faults, `the product said: ${answer.message}`] : faults;
}

/** Lives through one day, counted from 1, and throws at the first step or check that goes wrong. */
export async function simulateDay(simulation: Simulation, day: number): Promise<void> {
  const { seed, model } = simulation;
  const date = plusDays(FIRST_DAY, day - 1);

  async function insistOn(moment: string, findFaults: Promise<string[]>): Promise<void> {
    let cause;
    const faults = await findFaults.catch((error) => [String((cause = error))]);
    if (faults.length === 0) return;
    const lines = [
      `Seed ${seed} failed on day ${day} (${date}), ${moment}`,
      ...faults.slice(0, FAULTS_SHOWN).map((fault) => `  ${fault}`),
      ...(faults.length > FAULTS_SHOWN ? [`  and ${faults.length - FAULTS_SHOWN} more`] : []),
      `Replay it with: npm run simulate -- --seed ${seed} --days ${day}`,
    ];
    throw new Error(lines.join('\n'), cause && { cause });
  }

  let count = 0;
  for (const step of planDay({ date, model, random: new Random(seed, date) }))
    await insistOn(`at step ${++count}: ${JSON.stringify(step)}`, takeStep(simulation, step));
  await insistOn(`in the checks after step ${count}, its last`, checkDay(simulation));
}
