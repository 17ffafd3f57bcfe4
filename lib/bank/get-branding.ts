import { z } from 'zod';
import { db } from '@/lib/db/client';

// The sign-in page shows all of this, so none of it asks who is looking.

export const logoViewSchema = z
  .object({ url: z.string().describe('Needs no key.'), width: z.int(), height: z.int() })
  .meta({ id: 'Logo' });
export type LogoView = z.infer<typeof logoViewSchema>;

export interface Branding {
  accentColor: string | null;
  logo: LogoView | null;
}

/** A logo's address changes with its content, so a browser may keep it for good. */
export async function getBranding(): Promise<Branding> {
  const [bank, logo] = await Promise.all([
    db().bank.findFirst({ select: { accentColor: true } }),
    db().bankLogo.findFirst({ omit: { png: true } }),
  ]);
  return {
    accentColor: bank?.accentColor ?? null,
    logo: logo && { url: `/logo?version=${logo.sha256}`, width: logo.width, height: logo.height },
  };
}

export function findLogo(): Promise<{ png: Uint8Array<ArrayBuffer>; sha256: string } | null> {
  return db().bankLogo.findFirst({ select: { png: true, sha256: true } });
}
