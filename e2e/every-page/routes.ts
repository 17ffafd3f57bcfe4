import { readdirSync } from 'node:fs';
import { basename, dirname, sep } from 'node:path';

const isGroup = (segment: string) => segment.startsWith('(');
const isParameter = (segment: string) => segment.startsWith('[');

/** Such as `/checks/[id]`, for each file of that name under `app/`. */
function routesOf(fileName: string): string[] {
  return readdirSync('app', { recursive: true, encoding: 'utf8' })
    .filter((file) => basename(file) === fileName)
    .map((file) => dirname(file).split(sep))
    .map((segments) => `/${segments.filter((segment) => !isGroup(segment)).join('/')}`);
}

export const PAGES = routesOf('page.tsx');

function fits(route: string, pathname: string): boolean {
  const [wanted, given] = [route.split('/'), pathname.split('/')];
  return (
    wanted.length === given.length &&
    wanted.every((segment, index) => isParameter(segment) || segment === given[index])
  );
}

/** The page that answers an address. As in the router, `/checks/add` comes before `/checks/[id]`. */
export function pageAt(address: string): string | undefined {
  const [pathname] = address.split(/[?#]/);
  return PAGES.includes(pathname) ? pathname : PAGES.find((route) => fits(route, pathname));
}
