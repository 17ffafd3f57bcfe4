import { ALL_READERS, READERS } from '../callers';

export const api = [
  ['GET /exports', ALL_READERS],
  ['GET /exports/nacha?clientId={client}&from=2026-12-01', READERS],
];

export const pages = [
  ['/exports', ALL_READERS],
  ['/ach/files', ALL_READERS],
];
