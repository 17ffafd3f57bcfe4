import { addressIn, isAmong } from './hosts';
import { isMetadataAddress } from './metadata-address';
import { isPublicAddress } from './public-address';

export interface Policy {
  allowedHosts: readonly string[];
  /** False in the demo, which reaches nothing unless it is told to. */
  reachesPublic: boolean;
  resolve: (name: string, standing: { allowed: boolean }) => Promise<string[]>;
}

export type Verdict = { addresses: string[]; refusal?: never } | { addresses?: never; refusal: string };

const UNLESS_ALLOWED = 'or ask a bank admin to allow this host.';

/** The addresses that a request for this URL may connect to, or why there is none. */
export async function vetDestination(
  url: URL,
  { allowedHosts, reachesPublic, resolve }: Policy,
): Promise<Verdict> {
  const allowed = isAmong(allowedHosts, url);
  if (!allowed && !reachesPublic)
    return { refusal: 'The demo sends only to hosts that a bank admin has allowed, in Settings.' };
  if (!allowed && url.protocol !== 'https:') return { refusal: `Use https, ${UNLESS_ALLOWED}` };

  const literal = addressIn(url);
  const found = literal === null ? await resolve(url.hostname, { allowed }) : [literal];
  // Whoever keeps an allowed name can point it anywhere, and reads the answers in the delivery log.
  const addresses = found.filter((address) =>
    allowed ? !isMetadataAddress(address) : isPublicAddress(address),
  );
  if (addresses.length > 0) return { addresses };
  if (allowed) return { refusal: `No usable address was found for ${url.hostname}.` };
  // An unknown name and a private one read alike, so that nobody can map the bank's network by asking.
  return { refusal: `${url.hostname} does not lead to a public address. Check it, ${UNLESS_ALLOWED}` };
}
