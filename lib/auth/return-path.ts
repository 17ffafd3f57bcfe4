/**
 * The web server names the page that was asked for in this header. Next could do so only from a
 * `proxy.ts`, whose mere presence cuts large uploads short.
 */
export const REQUESTED_PATH_HEADER = 'x-requested-path';

type SignInStep = '' | '/second-step' | '/sso';

const OWN_ORIGIN = 'http://own.invalid';

/** Where to go after signing in: the path given if it is one of our own pages, and otherwise home. */
export function returnPathFrom(given: unknown): string {
  const url = typeof given === 'string' && given.startsWith('/') ? URL.parse(given, OWN_ORIGIN) : null;
  // `/.//host` has our origin, yet its path is `//host`, which a browser reads as another site.
  if (url?.origin !== OWN_ORIGIN || /^\/(\/|api\/|sign-in)/.test(url.pathname)) return '/';
  // The router's own mark on a request for part of a page.
  url.searchParams.delete('_rsc');
  return `${url.pathname}${url.search}`;
}

export function signInPathFor(requestedPath: string | null, step: SignInStep = ''): string {
  const next = returnPathFrom(requestedPath);
  return `/sign-in${step}${next === '/' ? '' : `?${new URLSearchParams({ next }).toString()}`}`;
}
