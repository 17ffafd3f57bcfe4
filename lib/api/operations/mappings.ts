import { assignMapping, assignMappingSchema } from '@/lib/mappings/assign-mapping';
import { createMapping, createMappingSchema } from '@/lib/mappings/create-mapping';
import { deleteMapping } from '@/lib/mappings/delete-mapping';
import { exportMapping, getMapping } from '@/lib/mappings/get-mapping';
import { downloadLayoutSample, layoutViewSchema, listLayouts } from '@/lib/mappings/list-layouts';
import { countMappings, listMappings, mappingFilterSchema } from '@/lib/mappings/list-mappings';
import { mappingViewSchema } from '@/lib/mappings/mapping-view';
import { updateMapping, updateMappingSchema } from '@/lib/mappings/update-mapping';
import { pageRequestSchema } from '@/lib/core/page';
import { download, json, list, shortList } from '../operation';
import { createdSchema } from '../schemas';

const SEE_MAPPINGS = '`upload` or `keep_mappings`, or to be an auditor.';

export const MAPPINGS = [
  shortList({
    path: '/layouts',
    name: 'listLayouts',
    summary: 'List the built-in layouts',
    needs: [],
    query: pageRequestSchema,
    item: layoutViewSchema,
    all: listLayouts,
  }),
  download({
    path: '/layouts/{id}/sample',
    name: 'downloadLayoutSample',
    summary: 'Download a sample file in a built-in layout',
    needs: [],
    run: ({ id }) => downloadLayoutSample(id),
  }),
  list({
    path: '/mappings',
    name: 'listMappings',
    summary: 'List saved mappings',
    needs: SEE_MAPPINGS,
    query: mappingFilterSchema,
    item: mappingViewSchema,
    page: listMappings,
    tally: countMappings,
  }),
  json({
    method: 'POST',
    path: '/mappings',
    name: 'createMapping',
    summary: 'Add, copy or import a mapping',
    needs: ['keep_mappings'],
    body: createMappingSchema,
    example: {
      name: 'Ledger',
      definition: { fileType: 'delimited', fields: { serial: { column: 1 }, amount: { column: 2 } } },
    },
    status: 201,
    answer: mappingViewSchema,
    run: ({ actor, body }) => createMapping(actor, body),
  }),
  json({
    method: 'GET',
    path: '/mappings/{id}',
    name: 'getMapping',
    summary: 'Get a mapping',
    needs: SEE_MAPPINGS,
    answer: mappingViewSchema,
    run: ({ actor, id }) => getMapping(actor, id),
  }),
  json({
    method: 'PATCH',
    path: '/mappings/{id}',
    name: 'updateMapping',
    summary: 'Edit or rename a mapping',
    needs: ['keep_mappings'],
    body: updateMappingSchema,
    answer: mappingViewSchema,
    run: ({ actor, id, body }) => updateMapping(actor, id, body),
  }),
  json({
    method: 'DELETE',
    path: '/mappings/{id}',
    name: 'deleteMapping',
    summary: 'Delete a mapping that is not assigned',
    needs: ['keep_mappings'],
    answer: createdSchema,
    run: ({ actor, id }) => deleteMapping(actor, id),
  }),
  json({
    method: 'PUT',
    path: '/mappings/{id}/clients',
    name: 'assignMapping',
    summary: "Say which clients have one of the bank's mappings",
    needs: ['manage_clients'],
    body: assignMappingSchema,
    answer: mappingViewSchema,
    run: ({ actor, id, body }) => assignMapping(actor, id, body),
  }),
  download({
    path: '/mappings/{id}/export',
    name: 'exportMapping',
    summary: 'Export a mapping as JSON',
    needs: SEE_MAPPINGS,
    mediaTypes: ['application/json'],
    run: ({ actor, id }) => exportMapping(actor, id),
  }),
];
