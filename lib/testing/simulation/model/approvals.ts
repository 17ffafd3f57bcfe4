import type { Answer, StepOf } from '../steps';
import type { Client } from '../world';
import type { Model, Request } from './state';

/** Gives the request if the work must wait for a second person, and nothing if it may go ahead. */
export function holdForApproval(model: Model, client: Client, work: Omit<Request, 'state'>) {
  if (work.cents < client.approvalFromCents) return undefined;
  const request: Request = { ...work, state: 'pending' };
  model.requests.push(request);
  return request;
}

export function lapse(request?: Request): void {
  if (request?.state === 'pending') request.state = 'lapsed';
}

export function review(model: Model, { request: turn, verdict, by }: StepOf<'review'>): Answer {
  const request = model.requests[turn];
  if (by === 'requester') return { outcome: 'own_work' };
  if (request.state === 'lapsed') return { outcome: 'lapsed' };
  if (request.state !== 'pending') return { outcome: 'already_reviewed' };

  const refusal = request[verdict]?.();
  if (typeof refusal === 'string') return { outcome: refusal };
  request.state = verdict === 'approve' ? 'approved' : 'rejected';
  return { outcome: request.state };
}
