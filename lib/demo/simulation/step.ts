/**
 * Work that is planned and ready to run in a transaction. The two are kept apart because a file's bytes
 * cannot be stored within one. If a step never runs, the worker clears its bytes away.
 */
export type Step = () => Promise<void>;

export function inOrder(steps: readonly Step[]): Step {
  return async () => {
    for (const step of steps) await step();
  };
}
