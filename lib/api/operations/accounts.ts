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
import { countAccounts, listAccounts, listAccountsSchema } from '@/lib/clients/list-accounts';
import { updateAccount, updateAccountSchema } from '@/lib/clients/update-account';
import { CSV } from '../media-types';
import { download, json, list } from '../operation';
import { createdSchema } from '../schemas';

export const ACCOUNTS = [
  json({
    method: 'POST',
    path: '/accounts',
    name: 'createAccount',
    summary: 'Add an account',
    needs: ['manage_clients'],
    body: createAccountSchema,
    status: 201,
    answer: createdSchema,
    run: ({ actor, body }) => createAccount(actor, body),
  }),
  list({
    path: '/accounts',
    name: 'listAccounts',
    summary: 'List accounts',
    needs: ['view'],
    query: listAccountsSchema,
    item: accountViewSchema,
    page: listAccounts,
    tally: countAccounts,
  }),
  json({
    method: 'GET',
    path: '/accounts/{id}',
    name: 'getAccount',
    summary: 'Get an account, with its settings',
    needs: ['view'],
    answer: accountViewSchema,
    run: ({ actor, id }) => getAccount(actor, id),
  }),
  json({
    method: 'PATCH',
    path: '/accounts/{id}',
    name: 'updateAccount',
    summary: "Change an account's settings",
    needs: ['manage_clients'],
    body: updateAccountSchema,
    answer: accountViewSchema,
    run: ({ actor, id, body }) => updateAccount(actor, id, body),
  }),
  json({
    method: 'GET',
    path: '/accounts/{id}/closure',
    name: 'previewAccountClosure',
    summary: 'Show what closing an account would do',
    needs: ['view_bank'],
    answer: closureViewSchema,
    run: ({ actor, id }) => previewAccountClosure(actor, id),
  }),
  json({
    method: 'POST',
    path: '/accounts/{id}/closure',
    name: 'closeAccount',
    summary: 'Close an account',
    needs: ['manage_clients'],
    answer: closureViewSchema,
    run: ({ actor, id }) => closeAccount(actor, id),
  }),
  json({
    method: 'DELETE',
    path: '/accounts/{id}/closure',
    name: 'reopenAccount',
    summary: 'Reopen an account',
    needs: ['manage_clients'],
    answer: accountViewSchema,
    run: ({ actor, id }) => reopenAccount(actor, id),
  }),
  download({
    path: '/accounts/template.csv',
    name: 'downloadAccountTemplate',
    summary: 'Download the column names of a file of accounts',
    needs: ['view_bank'],
    mediaTypes: CSV,
    run: ({ actor }) => Promise.resolve(downloadAccountTemplate(actor)),
  }),
  json({
    method: 'GET',
    path: '/drafts/{id}/account-import',
    name: 'previewAccountImport',
    summary: 'Show what importing a draft as accounts would do',
    needs: ['manage_clients'],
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
    name: 'importAccounts',
    summary: 'Import the accounts in a draft, all or none',
    needs: ['manage_clients'],
    body: importOptionsSchema,
    answer: accountImportSchema,
    run: ({ actor, id, body }) => importAccounts(actor, id, body),
  }),
];
