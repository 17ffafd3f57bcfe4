export async function secondsOf(work) {
  const startedAt = performance.now();
  await work();
  return (performance.now() - startedAt) / 1000;
}

export async function millisecondsOf(work) {
  return (await secondsOf(work)) * 1000;
}

/** By nearest rank, so it is always a time that was measured. */
export function percentile(times, rank) {
  return times.toSorted((a, b) => a - b)[Math.ceil((times.length * rank) / 100) - 1];
}
