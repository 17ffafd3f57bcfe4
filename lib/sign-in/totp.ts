import { Secret, TOTP } from 'otpauth';
import { z } from 'zod';
import { seal, unseal } from '@/lib/access/secrets';

const PURPOSE = 'authenticator secrets';

const ENTER_IT = 'Enter the code.';
export const codeSchema = z.strictObject({
  code: z
    .string(ENTER_IT)
    .overwrite((text) => text.replace(/[\s-]/g, '').toUpperCase())
    .min(1, ENTER_IT),
});

export const totpOfferSchema = z
  .object({
    secret: z.string().describe('In base 32, for typing into an authenticator app.'),
    uri: z.string().describe('The `otpauth:` address, for a QR code.'),
  })
  .meta({ id: 'AuthenticatorOffer' });
export type TotpOffer = z.infer<typeof totpOfferSchema>;

export function newSealedSecret(): string {
  return seal(PURPOSE, new Secret().base32);
}

export function toOffer(sealedSecret: string, issuer: string, email: string): TotpOffer {
  const secret = unseal(PURPOSE, sealedSecret);
  // Apps split the name at its first colon.
  return { secret, uri: new TOTP({ secret, issuer: issuer.replaceAll(':', ' '), label: email }).toString() };
}

/** The time step that a code belongs to, by real time and within a step either way, or null. */
export function stepOfCode(sealedSecret: string, code: string): number | null {
  if (!/^\d{6}$/.test(code)) return null;
  const totp = new TOTP({ secret: unseal(PURPOSE, sealedSecret) });
  const timestamp = Date.now();
  const drift = totp.validate({ token: code, timestamp, window: 1 });
  return drift === null ? null : totp.counter({ timestamp }) + drift;
}
