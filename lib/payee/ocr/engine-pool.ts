import { finishesWithin } from '@/lib/core/waiting';
import type { Engine } from './engine';

export interface PoolOptions {
  start: () => Promise<Engine>;
  size: number;
  idleSeconds: number;
  /** For one piece of work, not counting its wait for an engine. */
  workSeconds: number;
}

export interface EnginePool {
  /** Null if the work ran out of time. */
  use<Result>(work: (engine: Engine) => Promise<Result>): Promise<Result | null>;
  /** Finishes the work in hand, then stops every engine. Later work starts them again. */
  stop(): Promise<void>;
}

/** Engines start as work needs them. One that fails or sticks is stopped, and the next work starts another. */
export function createEnginePool({ start, size, idleSeconds, workSeconds }: PoolOptions): EnginePool {
  const idle = new Map<Engine, NodeJS.Timeout>();
  const waiting: (() => void)[] = [];
  const inHand = new Set<Promise<unknown>>();
  let busy = 0;

  async function takeTurn(): Promise<void> {
    if (busy < size) busy++;
    else await new Promise<void>((resolve) => waiting.push(resolve));
  }

  function passTurn(): void {
    const next = waiting.shift();
    if (next) next();
    else busy--;
  }

  function wake(engine: Engine): Engine {
    clearTimeout(idle.get(engine));
    idle.delete(engine);
    return engine;
  }

  function rest(engine: Engine): void {
    idle.set(
      engine,
      setTimeout(() => void wake(engine).stop(), idleSeconds * 1000),
    );
  }

  async function run<Result>(work: (engine: Engine) => Promise<Result>): Promise<Result | null> {
    await takeTurn();
    try {
      const rested = [...idle.keys()].at(-1);
      const engine = rested ? wake(rested) : await start();
      let isSound = false;
      try {
        const result = work(engine);
        isSound = await finishesWithin(workSeconds, result);
        return isSound ? await result : null;
      } finally {
        if (isSound) rest(engine);
        else await engine.stop();
      }
    } finally {
      passTurn();
    }
  }

  return {
    use(work) {
      const result = run(work);
      inHand.add(result);
      return result.finally(() => inHand.delete(result));
    },
    async stop() {
      await Promise.allSettled(inHand);
      await Promise.all([...idle.keys()].map((engine) => wake(engine).stop()));
    },
  };
}
