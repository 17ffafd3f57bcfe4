import type { ItemResult } from '@/lib/presentment/list-presented-items';

export const ITEM_RESULT_LABELS: Record<ItemResult, string> = {
  matched: 'Matched',
  exception: 'Exception',
  unknown_account: 'Unknown account',
  no_service: 'No service',
  repeat: 'Seen before',
  pending: 'Payee being checked',
  backed_out: 'Backed out',
};
