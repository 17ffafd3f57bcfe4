import { deleteExpectation } from '@/lib/file-expectations/delete-expectation';
import { expectationViewSchema } from '@/lib/file-expectations/expectation-view';
import { getExpectation } from '@/lib/file-expectations/get-expectation';
import {
  expectationChoicesSchema,
  expectationClientSchema,
  listExpectationChoices,
} from '@/lib/file-expectations/list-expectation-choices';
import {
  countExpectations,
  expectationFilterSchema,
  listExpectations,
} from '@/lib/file-expectations/list-expectations';
import {
  changeExpectation,
  createExpectation,
  createExpectationSchema,
  expectationTermsSchema,
} from '@/lib/file-expectations/save-expectation';
import { json, list } from '../operation';
import { createdSchema } from '../schemas';

export const FILE_EXPECTATIONS = [
  list({
    path: '/file-expectations',
    name: 'listFileExpectations',
    summary: 'List the issued check files that are expected, by their due times',
    needs: ['view_client_access'],
    query: expectationFilterSchema,
    item: expectationViewSchema,
    page: listExpectations,
    tally: countExpectations,
  }),
  json({
    method: 'POST',
    path: '/file-expectations',
    name: 'createFileExpectation',
    summary: 'Expect a file by a time of day, and be alerted if none is accepted',
    needs: ['manage_client_access'],
    body: createExpectationSchema,
    status: 201,
    answer: expectationViewSchema,
    run: ({ actor, body }) => createExpectation(actor, body),
  }),
  json({
    method: 'GET',
    path: '/file-expectations/choices',
    name: 'listFileExpectationChoices',
    summary: 'List the accounts and mappings to which an expectation can be narrowed',
    needs: ['manage_client_access'],
    query: expectationClientSchema,
    answer: expectationChoicesSchema,
    run: ({ actor, query }) => listExpectationChoices(actor, query),
  }),
  json({
    method: 'GET',
    path: '/file-expectations/{id}',
    name: 'getFileExpectation',
    summary: 'Get an expectation',
    needs: ['view_client_access'],
    answer: expectationViewSchema,
    run: ({ actor, id }) => getExpectation(actor, id),
  }),
  json({
    method: 'PUT',
    path: '/file-expectations/{id}',
    name: 'updateFileExpectation',
    summary: "Replace an expectation's terms",
    needs: ['manage_client_access'],
    body: expectationTermsSchema,
    answer: expectationViewSchema,
    run: ({ actor, id, body }) => changeExpectation(actor, id, body),
  }),
  json({
    method: 'DELETE',
    path: '/file-expectations/{id}',
    name: 'deleteFileExpectation',
    summary: 'Stop expecting a file',
    needs: ['manage_client_access'],
    answer: createdSchema,
    run: ({ actor, id }) => deleteExpectation(actor, id),
  }),
];
