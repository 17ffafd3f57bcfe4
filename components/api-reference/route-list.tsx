import type { ReactNode } from 'react';
import type { Section } from '@/lib/api/reference/list-sections';
import { RouteLine } from './route-line';

export function RouteList({ slug, routes }: Section): ReactNode {
  return (
    <ul className="divide-y">
      {routes.map((route) => (
        <li key={route.id}>
          <a
            href={`/api-reference/${slug}#${route.id}`}
            className="grid gap-x-6 gap-y-0.5 px-4 py-2 hover:bg-sunken focus-visible:-outline-offset-2 md:grid-cols-2"
          >
            <RouteLine {...route} />
            <span className="text-sm text-muted">{route.operation.summary}</span>
          </a>
        </li>
      ))}
    </ul>
  );
}
