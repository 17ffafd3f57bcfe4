import { z } from 'zod';
import { accountViewSchema } from '@/lib/clients/account-view';
import { closeAccount, previewAccountClosure, reopenAccount } from '@/lib/clients/closing/close-account';
import { closureViewSchema } from '@/lib/clients/closing/closure-view';
import { createAccount, createAccountSchema } from '@/lib/clients/create-account';
import { getAccount } from '@/lib/clients/get-account';
import { downloadAccountTemplate } from '@/lib/clients/import/download-template';
import {
  accountImportSchema,
  importAccounts,
  importOptionsSchema,
  previewAccountImport,
} from '@/lib/clients/import/import-accounts';
import { listAccounts, listAccountsSchema } from '@/lib/clients/list-accounts';
import { updateAccount, updateAccountSchema } from '@/lib/clients/update-account';
import { download, json } from '../operation';
import { createdSchema, pageOf } from '../schemas';

export const ACCOUNTS = [
  json({
    method: 'POST',
    path: '/accounts',
    summary: 'Add an account',
    body: createAccountSchema,
    status: 201,
    answer: createdSchema,
    run: ({ actor, body }) => createAccount(actor, body),
  }),
  json({
    method: 'GET',
    path: '/accounts',
    summary: 'List accounts',
    query: listAccountsSchema,
    answer: pageOf(accountViewSchema),
    run: ({ actor, query }) => listAccounts(actor, query),
  }),
  json({
    method: 'GET',
    path: '/accounts/{id}',
    summary: 'Get an account, with its settings',
    answer: accountViewSchema,
    run: ({ actor, id }) => getAccount(actor, id),
  }),
  json({
    method: 'PATCH',
    path: '/accounts/{id}',
    summary: "Change an account's settings",
    body: updateAccountSchema,
    answer: accountViewSchema,
    run: ({ actor, id, body }) => updateAccount(actor, id, body),
  }),
  json({
    method: 'GET',
    path: '/accounts/{id}/closure',
    summary: 'Show what closing an account would do',
    answer: closureViewSchema,
    run: ({ actor, id }) => previewAccountClosure(actor, id),
  }),
  json({
    method: 'POST',
    path: '/accounts/{id}/closure',
    summary: 'Close an account',
    answer: closureViewSchema,
    run: ({ actor, id }) => closeAccount(actor, id),
  }),
  json({
    method: 'DELETE',
    path: '/accounts/{id}/closure',
    summary: 'Reopen an account',
    answer: accountViewSchema,
    run: ({ actor, id }) => reopenAccount(actor, id),
  }),
  download({
    path: '/accounts/template.csv',
    summary: 'Download the column names of a file of accounts',
    run: ({ actor }) => Promise.resolve(downloadAccountTemplate(actor)),
  }),
  json({
    method: 'GET',
    path: '/drafts/{id}/account-import',
    summary: 'Show what importing a draft as accounts would do',
    query: z.object({
      ...importOptionsSchema.shape,
      createClients: z.stringbool({ error: 'Give true or false.' }).optional(),
    }),
    answer: accountImportSchema,
    run: ({ actor, id, query }) => previewAccountImport(actor, id, query),
  }),
  json({
    method: 'POST',
    path: '/drafts/{id}/account-import',
    summary: 'Import the accounts in a draft, all or none',
    body: importOptionsSchema,
    answer: accountImportSchema,
    run: ({ actor, id, body }) => importAccounts(actor, id, body),
  }),
];
