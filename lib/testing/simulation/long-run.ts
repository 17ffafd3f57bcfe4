import { test } from 'vitest';
import { useDatabase } from '@/lib/testing/database';
import { simulateDay, startSimulation } from './simulate';

const DAYS_BETWEEN_REPORTS = 10;

const [seed, days] = [Number(process.env.SIMULATION_SEED), Number(process.env.SIMULATION_DAYS)];

useDatabase();

test(`seed ${seed} keeps every invariant for ${days} days`, async () => {
  const simulation = await startSimulation(seed);
  const { history, model } = simulation;
  for (let day = 1; day <= days; day++) {
    await simulateDay(simulation, day);
    if (day % DAYS_BETWEEN_REPORTS > 0 && day < days) continue;
    const exceptions = model.items.filter(({ exception }) => exception);
    console.log(
      `Seed ${seed}, day ${day}: ${history.length} steps, ${model.items.length} items, ${exceptions.length} exceptions`,
    );
  }
});
