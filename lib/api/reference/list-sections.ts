import type { oas31 } from 'zod-openapi';

export interface Route {
  id: string;
  method: string;
  /** From the origin. For an event, its type. */
  path: string;
  isEvent: boolean;
  operation: oas31.OperationObject;
}

/** One tag, which is one page of the reference. */
export interface Section {
  slug: string;
  name: string;
  description?: string;
  routes: Route[];
}

const METHODS = ['get', 'post', 'put', 'patch', 'delete'] as const;

function routesIn(paths: oas31.PathsObject = {}, server?: oas31.ServerObject): Route[] {
  return Object.entries(paths).flatMap(([path, item]) =>
    METHODS.flatMap((method) => {
      const operation = item[method];
      if (!operation) return [];
      const root = (item.servers?.[0] ?? server)?.url ?? '';
      const id = operation.operationId ?? '';
      return [{ id, method: method.toUpperCase(), path: root + path, isEvent: !server, operation }];
    }),
  );
}

export function listSections(document: oas31.OpenAPIObject): Section[] {
  const routes = [...routesIn(document.paths, document.servers?.[0]), ...routesIn(document.webhooks)];
  return (document.tags ?? []).map(({ name, description }) => ({
    slug: name.toLowerCase().replaceAll(' ', '-'),
    name,
    description,
    routes: routes.filter(({ operation }) => operation.tags?.includes(name)),
  }));
}

/** Keeps the routes that have every word of a search, in any order and either case. */
export function filterSections(sections: readonly Section[], search: string): Section[] {
  const words = search.toLowerCase().split(/\s+/);
  const fits = ({ id, method, path, operation }: Route): boolean => {
    const text = [id, method, path, operation.summary].join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  };
  return sections
    .map((section) => ({ ...section, routes: section.routes.filter(fits) }))
    .filter(({ routes }) => routes.length > 0);
}
