import { runtimeSettings } from '@/lib/core/settings';

export const FOREIGN_REQUEST = 'This request did not come from a Positive Pay page.';

/** `unstated` is a program, or an address that a person typed or opened from a bookmark. */
export type RequestSource = 'our_page' | 'another_site' | 'unstated';

/** A browser names the page that a request comes from, and a page cannot lie about it. */
export function sourceOf(header: (name: string) => string | null | undefined): RequestSource {
  const [site, origin] = [header('sec-fetch-site'), header('origin')];
  if (site === 'cross-site' || site === 'same-site') return 'another_site';
  if (!origin) return site === 'same-origin' ? 'our_page' : 'unstated';
  const isOurs = origin === runtimeSettings().publicUrl || URL.parse(origin)?.host === (header('host') ?? '');
  return isOurs ? 'our_page' : 'another_site';
}
