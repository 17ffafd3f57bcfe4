import type { APIRequestContext } from '@playwright/test';
import { pageAt } from './routes';

function linksIn(html: string): string[] {
  return [...html.matchAll(/<a\s[^>]*?href="(\/[^"#]*)/g)].map(([, href]) => href.replaceAll('&amp;', '&'));
}

/** Links that differ only in a record's id, or in the values of their query, are of one kind. */
function kindOf(address: string): string {
  const [pathname, query] = address.split('?');
  const route = pageAt(pathname);
  if (!route) return pathname.replaceAll(/[^/]*\d[^/]*/g, '*');
  return [route, ...new URLSearchParams(query).keys()].join(' ');
}

/**
 * Follows one link of each kind that a person is offered. It reads the server's HTML, at a tenth of a browser's
 * cost, and so can be afforded for every role: a link is most often dead for a role that may not follow it.
 */
export async function crawl(request: APIRequestContext) {
  const addresses = new Map<string, string>();
  const deadLinks: string[] = [];
  const followed = new Set<string>();
  const queue = [{ address: '/', from: 'signing in' }];

  for (const { address, from } of queue) {
    if (followed.has(kindOf(address))) continue;
    followed.add(kindOf(address));

    const response = await request.get(address);
    if (!response.ok()) {
      deadLinks.push(`${address}, linked from ${from}, answers ${response.status()}`);
      continue;
    }
    const landing = response.url().replace(new URL(response.url()).origin, '');
    const route = pageAt(landing);
    if (!route) continue;
    if (!addresses.has(route)) addresses.set(route, landing);
    queue.push(...linksIn(await response.text()).map((link) => ({ address: link, from: landing })));
  }
  return { addresses: [...addresses.values()], deadLinks };
}
