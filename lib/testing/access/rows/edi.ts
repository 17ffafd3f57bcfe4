import { READERS } from '../callers';

export const api = [
  ['GET /issue-files/{ediFile}/997', READERS],
  ['GET /issue-files/{ediFile}/824', READERS],
];
