import { addCheck, addCheckSchema } from '@/lib/checks/add-check';
import { checkOutcomeSchema, deleteCheck, stopCheck, undoVoid } from '@/lib/checks/change-check';
import { checkViewSchema } from '@/lib/checks/check-view';
import { editCheck, editCheckSchema } from '@/lib/checks/edit-check';
import { viewCheck } from '@/lib/checks/get-check';
import { checkLifeSchema, getCheckLife } from '@/lib/checks/life/get-check-life';
import { checkSearchSchema, searchChecks, tallyChecks } from '@/lib/checks/search-checks';
import { tallySchema } from '@/lib/checks/tally-schema';
import { voidCheck, voidChecks, voidChecksSchema } from '@/lib/checks/void-check';
import { json, list } from '../operation';

export const CHECKS = [
  list({
    path: '/checks',
    name: 'listChecks',
    summary: 'Search checks',
    needs: ['view'],
    query: checkSearchSchema,
    item: checkViewSchema,
    page: searchChecks,
    tally: tallyChecks,
  }),
  json({
    method: 'POST',
    path: '/checks',
    name: 'addCheck',
    summary: 'Add an issued check, a void or a stop',
    needs: '`add` on the account, or `void` for a void or a stop.',
    body: addCheckSchema,
    status: 201,
    answer: checkOutcomeSchema,
    run: ({ actor, body }) => addCheck(actor, body),
  }),
  json({
    method: 'POST',
    path: '/checks/void',
    name: 'voidChecks',
    summary: 'Void many outstanding checks, all or none',
    needs: ['view', 'void'],
    body: voidChecksSchema,
    answer: tallySchema,
    run: ({ actor, body }) => voidChecks(actor, body),
  }),
  json({
    method: 'GET',
    path: '/checks/{id}',
    name: 'getCheck',
    summary: 'Get a check',
    needs: ['view'],
    answer: checkViewSchema,
    run: ({ actor, id }) => viewCheck(actor, id),
  }),
  json({
    method: 'GET',
    path: '/checks/{id}/history',
    name: 'getCheckHistory',
    summary: "Get a check's whole life, also a deleted one's",
    needs: ['view'],
    answer: checkLifeSchema,
    run: ({ actor, id }) => getCheckLife(actor, id),
  }),
  json({
    method: 'PATCH',
    path: '/checks/{id}',
    name: 'updateCheck',
    summary: 'Edit an outstanding check',
    needs: ['view', 'add'],
    body: editCheckSchema,
    answer: checkOutcomeSchema,
    run: ({ actor, id, body }) => editCheck(actor, id, body),
  }),
  json({
    method: 'DELETE',
    path: '/checks/{id}',
    name: 'deleteCheck',
    summary: 'Delete an outstanding check',
    needs: ['view', 'void'],
    answer: checkOutcomeSchema,
    run: ({ actor, id }) => deleteCheck(actor, id),
  }),
  json({
    method: 'POST',
    path: '/checks/{id}/void',
    name: 'voidCheck',
    summary: 'Void an outstanding check',
    needs: ['view', 'void'],
    answer: checkViewSchema,
    run: ({ actor, id }) => voidCheck(actor, id),
  }),
  json({
    method: 'POST',
    path: '/checks/{id}/unvoid',
    name: 'unvoidCheck',
    summary: 'Undo a void',
    needs: ['view', 'void'],
    answer: checkOutcomeSchema,
    run: ({ actor, id }) => undoVoid(actor, id),
  }),
  json({
    method: 'POST',
    path: '/checks/{id}/stop',
    name: 'stopCheck',
    summary: "Record a stop for matching. It places no stop payment in the bank's core",
    needs: ['view', 'void'],
    answer: checkOutcomeSchema,
    run: ({ actor, id }) => stopCheck(actor, id),
  }),
];
