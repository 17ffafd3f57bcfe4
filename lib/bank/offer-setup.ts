import { createAccessLink } from '@/lib/access/access-links';
import { findBank } from './get-bank';

/** The one-time link that sets up the bank in a browser, or null once there is a bank. */
export async function offerSetup(): Promise<string | null> {
  return (await findBank()) ? null : createAccessLink(null);
}
