import pg from 'pg';

type Query = (...parameters: unknown[]) => unknown;

/**
 * Within a transaction, Prisma sends a record's related queries all at once. The driver has deprecated
 * queueing them itself, so they wait their turn here.
 */
export class OneAtATimeClient extends pg.Client {
  constructor(config?: pg.ClientConfig) {
    super(config);
    const send = this.query.bind(this) as Query;
    let previous: Promise<unknown> = Promise.resolve();
    const query: Query = (...parameters) => {
      const [first, last] = [parameters[0], parameters.at(-1)];
      const answersByPromise = typeof last !== 'function' && !(first instanceof Object && 'submit' in first);
      if (!answersByPromise) return send(...parameters);
      const next = (): unknown => send(...parameters);
      return (previous = previous.then(next, next));
    };
    this.query = query as pg.Client['query'];
  }
}
