import { BANK_READERS } from '../callers';

export const api = [['GET /metrics', BANK_READERS]];
