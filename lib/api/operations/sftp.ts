import { pageRequestSchema } from '@/lib/core/page';
import {
  createFolder,
  createFolderSchema,
  deleteFolder,
  updateFolder,
} from '@/lib/mailboxes/folders/change-folders';
import { listFolders } from '@/lib/mailboxes/folders/find-folders';
import { folderContentSchema } from '@/lib/mailboxes/folders/folder-content';
import { folderViewSchema } from '@/lib/mailboxes/folders/folder-view';
import { connectionSchema, getConnection, mailboxQuerySchema } from '@/lib/mailboxes/get-connection';
import { addSshKey, addSshKeySchema } from '@/lib/mailboxes/keys/add-ssh-key';
import { downloadOutbound } from '@/lib/mailboxes/outbound/fetch-outbound';
import { countOutbound, listOutbound, outboundFilterSchema } from '@/lib/mailboxes/outbound/list-outbound';
import { outboundViewSchema } from '@/lib/mailboxes/outbound/outbound-view';
import { apiKeyViewSchema } from '@/lib/users/api-key-view';
import { MANAGE_ACCESS, SEE_ACCESS } from '../needs';
import { download, json, list, shortList } from '../operation';
import { createdSchema } from '../schemas';

const SEE_FILES = `${SEE_ACCESS} Also the rights by which a key would see each file.`;
const FOLDER = { name: 'payables', layout: 'standard-csv' };

export const SFTP = [
  json({
    method: 'GET',
    path: '/sftp',
    name: 'getSftpConnection',
    summary: 'Get the address, the user name and the host keys for a mailbox',
    needs: SEE_ACCESS,
    query: mailboxQuerySchema,
    answer: connectionSchema,
    run: ({ actor, query }) => getConnection(actor, query.clientId),
  }),
  json({
    method: 'POST',
    path: '/sftp/keys',
    name: 'addSshKey',
    summary: 'Add an SSH key, which is then listed and revoked among the API keys',
    needs: MANAGE_ACCESS,
    body: addSshKeySchema,
    example: { name: 'Accounting system', publicKey: 'ssh-ed25519 AAAA…' },
    status: 201,
    answer: apiKeyViewSchema,
    run: ({ actor, body }) => addSshKey(actor, body),
  }),
  shortList({
    path: '/sftp/folders',
    name: 'listSftpFolders',
    summary: "List a mailbox's inbound folders",
    needs: SEE_ACCESS,
    query: pageRequestSchema.extend(mailboxQuerySchema.shape),
    item: folderViewSchema,
    all: (actor, { clientId }) => listFolders(actor, clientId),
    keysOf: ({ name, id }) => [name, id],
  }),
  json({
    method: 'POST',
    path: '/sftp/folders',
    name: 'createSftpFolder',
    summary: 'Add an inbound folder',
    needs: MANAGE_ACCESS,
    body: createFolderSchema,
    example: FOLDER,
    status: 201,
    answer: folderViewSchema,
    run: ({ actor, body }) => createFolder(actor, body),
  }),
  json({
    method: 'PUT',
    path: '/sftp/folders/{id}',
    name: 'updateSftpFolder',
    summary: 'Change an inbound folder',
    needs: MANAGE_ACCESS,
    body: folderContentSchema,
    example: FOLDER,
    answer: folderViewSchema,
    run: ({ actor, id, body }) => updateFolder(actor, id, body),
  }),
  json({
    method: 'DELETE',
    path: '/sftp/folders/{id}',
    name: 'deleteSftpFolder',
    summary: 'Delete an inbound folder',
    needs: MANAGE_ACCESS,
    answer: createdSchema,
    run: ({ actor, id }) => deleteFolder(actor, id),
  }),
  list({
    path: '/sftp/outbound',
    name: 'listSftpOutboundFiles',
    summary: "List what is in a mailbox's outbound folder",
    needs: SEE_FILES,
    query: outboundFilterSchema,
    item: outboundViewSchema,
    page: listOutbound,
    tally: countOutbound,
  }),
  download({
    path: '/sftp/outbound/{id}/content',
    name: 'downloadSftpOutboundFile',
    summary: 'Download a file from an outbound folder',
    needs: SEE_FILES,
    run: ({ actor, id }) => downloadOutbound(actor, id),
  }),
];
