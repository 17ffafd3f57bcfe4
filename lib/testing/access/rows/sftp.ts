import { generateKeyPair } from '@/lib/mailboxes/keys/key-pair';
import { ALL_MANAGERS, BANK_ADMIN, MANAGERS } from '../callers';

const OVERSEERS = [...MANAGERS, 'auditor'];
const STAFF_OVERSEERS = [...BANK_ADMIN, 'auditor'];
const KEY = { name: 'New', publicKey: generateKeyPair('ed25519').publicKey };
const FOLDER = { name: 'new', layout: 'standard-csv' };

export const api = [
  ['GET /sftp?clientId={client}', OVERSEERS],
  ['GET /sftp?clientId=bank', STAFF_OVERSEERS],
  ['POST /sftp/keys', MANAGERS, { ...KEY, clientId: '{client}' }],
  ['POST /sftp/keys', BANK_ADMIN, { ...KEY, role: 'bank_operator' }],
  ['GET /sftp/folders?clientId={client}', OVERSEERS],
  ['GET /sftp/folders?clientId=bank', STAFF_OVERSEERS],
  ['POST /sftp/folders', MANAGERS, { ...FOLDER, clientId: '{client}' }],
  ['POST /sftp/folders', BANK_ADMIN, { name: 'new', clientId: 'bank' }],
  ['PUT /sftp/folders/{folder}', MANAGERS, FOLDER],
  ['PUT /sftp/folders/{bankFolder}', BANK_ADMIN, { name: 'new' }],
  ['DELETE /sftp/folders/{folder}', MANAGERS],
  ['DELETE /sftp/folders/{bankFolder}', BANK_ADMIN],
  ['GET /sftp/outbound?clientId={client}', OVERSEERS],
  ['GET /sftp/outbound?clientId=bank', STAFF_OVERSEERS],
  ['GET /sftp/outbound/{outboundFile}/content', OVERSEERS],
];

export const pages = [
  ['/sftp', [...ALL_MANAGERS, 'auditor']],
  ['/sftp?clientId={client}', OVERSEERS],
  ['/sftp?clientId=bank', STAFF_OVERSEERS],
];
