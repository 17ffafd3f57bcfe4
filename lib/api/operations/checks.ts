import { addCheck, addCheckSchema } from '@/lib/checks/add-check';
import { checkOutcomeSchema, deleteCheck, stopCheck, undoVoid } from '@/lib/checks/change-check';
import { checkViewSchema } from '@/lib/checks/check-view';
import { editCheck, editCheckSchema } from '@/lib/checks/edit-check';
import { viewCheck } from '@/lib/checks/get-check';
import { checkLifeSchema, getCheckLife } from '@/lib/checks/life/get-check-life';
import { checkSearchSchema, searchChecks } from '@/lib/checks/search-checks';
import { tallySchema } from '@/lib/checks/tally-schema';
import { voidCheck, voidChecks, voidChecksSchema } from '@/lib/checks/void-check';
import { json } from '../operation';
import { pageOf } from '../schemas';

export const CHECKS = [
  json({
    method: 'GET',
    path: '/checks',
    summary: 'Search checks',
    query: checkSearchSchema,
    answer: pageOf(checkViewSchema),
    run: ({ actor, query }) => searchChecks(actor, query),
  }),
  json({
    method: 'POST',
    path: '/checks',
    summary: 'Add an issued check, a void or a stop',
    body: addCheckSchema,
    status: 201,
    answer: checkOutcomeSchema,
    run: ({ actor, body }) => addCheck(actor, body),
  }),
  json({
    method: 'POST',
    path: '/checks/void',
    summary: 'Void many outstanding checks, all or none',
    body: voidChecksSchema,
    answer: tallySchema,
    run: ({ actor, body }) => voidChecks(actor, body),
  }),
  json({
    method: 'GET',
    path: '/checks/{id}',
    summary: 'Get a check',
    answer: checkViewSchema,
    run: ({ actor, id }) => viewCheck(actor, id),
  }),
  json({
    method: 'GET',
    path: '/checks/{id}/history',
    summary: "Get a check's whole life, also a deleted one's",
    answer: checkLifeSchema,
    run: ({ actor, id }) => getCheckLife(actor, id),
  }),
  json({
    method: 'PATCH',
    path: '/checks/{id}',
    summary: 'Edit an outstanding check',
    body: editCheckSchema,
    answer: checkOutcomeSchema,
    run: ({ actor, id, body }) => editCheck(actor, id, body),
  }),
  json({
    method: 'DELETE',
    path: '/checks/{id}',
    summary: 'Delete an outstanding check',
    answer: checkOutcomeSchema,
    run: ({ actor, id }) => deleteCheck(actor, id),
  }),
  json({
    method: 'POST',
    path: '/checks/{id}/void',
    summary: 'Void an outstanding check',
    answer: checkViewSchema,
    run: ({ actor, id }) => voidCheck(actor, id),
  }),
  json({
    method: 'POST',
    path: '/checks/{id}/unvoid',
    summary: 'Undo a void',
    answer: checkOutcomeSchema,
    run: ({ actor, id }) => undoVoid(actor, id),
  }),
  json({
    method: 'POST',
    path: '/checks/{id}/stop',
    summary: "Record a stop for matching. It places no stop payment in the bank's core",
    answer: checkOutcomeSchema,
    run: ({ actor, id }) => stopCheck(actor, id),
  }),
];
