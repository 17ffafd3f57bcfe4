import type { oas31 } from 'zod-openapi';
import { listSections } from './list-sections';
import { resolve } from './resolve';

/** Every status with which some route refuses, in order. */
export function listRefusals(document: oas31.OpenAPIObject): { status: string; description: string }[] {
  const routes = listSections(document).flatMap((section) => section.routes);
  const responses: Record<string, oas31.ResponseObject> = {};
  for (const { operation } of routes) Object.assign(responses, operation.responses);
  return Object.entries(responses)
    .filter(([status]) => status.startsWith('4'))
    .map(([status, response]) => ({
      status,
      description: resolve<oas31.ResponseObject>(document, response).description,
    }));
}
