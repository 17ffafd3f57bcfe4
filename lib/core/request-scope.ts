import { AsyncLocalStorage } from 'node:async_hooks';
import { processWide } from './process-wide';

/** What a server knows of the request that it is answering, which no use case needs to be handed. */
export interface RequestFacts {
  id: string;
  /** The caller's network address. */
  address: string | null;
  userAgent: string | null;
}

/** What the log says of the work under way, on every line. In a job, the request is the one that queued it. */
export interface WorkLabels {
  requestId?: string;
  jobId?: string;
  task?: string;
}

interface Scope {
  request?: RequestFacts;
  labels: WorkLabels;
}

const scope = processWide('request', () => new AsyncLocalStorage<Scope>());

export function withinRequest<Result>(request: RequestFacts, work: () => Result): Result {
  return scope.run({ request, labels: { requestId: request.id } }, work);
}

export function withinJob<Result>(labels: WorkLabels, work: () => Result): Result {
  return scope.run({ labels }, work);
}

/** Undefined in a job, and on the command line. */
export function currentRequest(): RequestFacts | undefined {
  return scope.getStore()?.request;
}

export function currentLabels(): Readonly<WorkLabels> {
  return scope.getStore()?.labels ?? {};
}
