import { randomUUID } from 'node:crypto';
import type { IncomingMessage, RequestListener } from 'node:http';
import { FOREIGN_REQUEST, sourceOf } from '@/lib/api/request-source';
import { REQUESTED_PATH_HEADER } from '@/lib/auth/return-path';
import { memberOf } from '@/lib/core/networks';
import { type RequestFacts, withinRequest } from '@/lib/core/request-scope';
import { runtimeSettings, type Settings } from '@/lib/core/settings';
import { callerAddress } from './caller-address';
import { logAccess } from './log-access';
import { REQUEST_ID_HEADER, requestIdFrom } from './request-id';
import { setSecurityHeaders } from './security-headers';

/**
 * Next calls this very server, with the first request's headers, to follow an action's redirect or to reach
 * the page that holds an action. Without this header, such a call would hide its caller behind our address.
 */
const RELAY_HEADER = 'x-relayed-for';
const RELAY_PROOF = `${randomUUID()} `;

function headerOf(request: IncomingMessage, name: string): string | undefined {
  return request.headersDistinct[name]?.join();
}

/** The API checks for itself, since only it knows a key from a cookie. Next lets a write without an origin by. */
function isForgedWrite(request: IncomingMessage): boolean {
  if (request.method === 'GET' || request.method === 'HEAD') return false;
  if (URL.parse(request.url ?? '', 'http://own.invalid')?.pathname.startsWith('/api/v1/')) return false;
  const source = sourceOf((name) => headerOf(request, name));
  return source === 'another_site' || (source === 'unstated' && request.headers.cookie !== undefined);
}

function relayedFor(request: IncomingMessage): string | undefined {
  const relay = headerOf(request, RELAY_HEADER);
  return relay?.startsWith(RELAY_PROOF) ? relay.slice(RELAY_PROOF.length) : undefined;
}

function factsOf(request: IncomingMessage, isTrustedProxy: (address: string) => boolean): RequestFacts {
  const relayed = relayedFor(request);
  const { remoteAddress } = request.socket;
  const peer = callerAddress(remoteAddress, undefined, isTrustedProxy);
  const isVouchedFor = relayed !== undefined || (peer !== null && isTrustedProxy(peer));
  return {
    id: requestIdFrom(isVouchedFor ? headerOf(request, REQUEST_ID_HEADER) : undefined),
    address: relayed ?? callerAddress(remoteAddress, headerOf(request, 'x-forwarded-for'), isTrustedProxy),
    userAgent: request.headers['user-agent'] ?? null,
  };
}

/** What is done for every request before the application sees it. */
export function admitRequests(settings: Settings, application: RequestListener): RequestListener {
  const { publicUrl } = runtimeSettings();
  const site = { publicUrl, identityProvider: settings.OIDC_ISSUER };
  const isTrustedProxy = memberOf(settings.TRUSTED_PROXIES ?? []);

  return (request, response) => {
    const facts = factsOf(request, isTrustedProxy);
    logAccess(request, response, facts);
    response.setHeader(REQUEST_ID_HEADER, facts.id);
    setSecurityHeaders(request, response, site);
    if (relayedFor(request) === undefined && isForgedWrite(request)) {
      response.writeHead(403, { 'Content-Type': 'text/plain' }).end(`${FOREIGN_REQUEST}\n`);
      return;
    }

    request.headers[RELAY_HEADER] = RELAY_PROOF + (facts.address ?? '');
    request.headers[REQUEST_ID_HEADER] = facts.id;
    request.headers[REQUESTED_PATH_HEADER] = request.url;
    // Next compares an action's origin with this, which a proxy that rewrites Host may not send.
    if (request.headers.origin === publicUrl) request.headers['x-forwarded-host'] = new URL(publicUrl).host;

    withinRequest(facts, () => application(request, response));
  };
}
