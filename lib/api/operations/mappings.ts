import { assignMapping, assignMappingSchema } from '@/lib/mappings/assign-mapping';
import { createMapping, createMappingSchema } from '@/lib/mappings/create-mapping';
import { deleteMapping } from '@/lib/mappings/delete-mapping';
import { exportMapping, getMapping } from '@/lib/mappings/get-mapping';
import { downloadLayoutSample, layoutViewSchema, listLayouts } from '@/lib/mappings/list-layouts';
import { listMappings, mappingFilterSchema } from '@/lib/mappings/list-mappings';
import { mappingViewSchema } from '@/lib/mappings/mapping-view';
import { updateMapping, updateMappingSchema } from '@/lib/mappings/update-mapping';
import { pageRequestSchema } from '@/lib/core/page';
import { download, json } from '../operation';
import { createdSchema, pageOf } from '../schemas';

export const MAPPINGS = [
  json({
    method: 'GET',
    path: '/layouts',
    summary: 'List the built-in layouts, which always fit on one page',
    query: pageRequestSchema,
    answer: pageOf(layoutViewSchema),
    run: () => Promise.resolve({ data: listLayouts(), nextCursor: null, previousCursor: null }),
  }),
  download({
    path: '/layouts/{id}/sample',
    summary: 'Download a sample file in a built-in layout',
    run: ({ id }) => downloadLayoutSample(id),
  }),
  json({
    method: 'GET',
    path: '/mappings',
    summary: 'List saved mappings',
    query: mappingFilterSchema,
    answer: pageOf(mappingViewSchema),
    run: ({ actor, query }) => listMappings(actor, query),
  }),
  json({
    method: 'POST',
    path: '/mappings',
    summary: 'Add, copy or import a mapping',
    body: createMappingSchema,
    status: 201,
    answer: mappingViewSchema,
    run: ({ actor, body }) => createMapping(actor, body),
  }),
  json({
    method: 'GET',
    path: '/mappings/{id}',
    summary: 'Get a mapping',
    answer: mappingViewSchema,
    run: ({ actor, id }) => getMapping(actor, id),
  }),
  json({
    method: 'PATCH',
    path: '/mappings/{id}',
    summary: 'Edit or rename a mapping',
    body: updateMappingSchema,
    answer: mappingViewSchema,
    run: ({ actor, id, body }) => updateMapping(actor, id, body),
  }),
  json({
    method: 'DELETE',
    path: '/mappings/{id}',
    summary: 'Delete a mapping that is not assigned',
    answer: createdSchema,
    run: ({ actor, id }) => deleteMapping(actor, id),
  }),
  json({
    method: 'PUT',
    path: '/mappings/{id}/clients',
    summary: "Say which clients have one of the bank's mappings",
    body: assignMappingSchema,
    answer: mappingViewSchema,
    run: ({ actor, id, body }) => assignMapping(actor, id, body),
  }),
  download({
    path: '/mappings/{id}/export',
    summary: 'Export a mapping as JSON',
    run: ({ actor, id }) => exportMapping(actor, id),
  }),
];
