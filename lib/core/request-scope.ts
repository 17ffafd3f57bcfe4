import { AsyncLocalStorage } from 'node:async_hooks';
import { processWide } from './process-wide';

/** What a server knows of the request that it is answering, which no use case needs to be handed. */
export interface RequestFacts {
  /** The caller's network address. */
  address: string | null;
  userAgent: string | null;
}

const scope = processWide('request', () => new AsyncLocalStorage<RequestFacts>());

export function withinRequest<Result>(request: RequestFacts, work: () => Result): Result {
  return scope.run(request, work);
}

/** Undefined in a job, and on the command line. */
export function currentRequest(): RequestFacts | undefined {
  return scope.getStore();
}
