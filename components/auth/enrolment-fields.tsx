import type { ReactNode } from 'react';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import type { TotpOffer } from '@/lib/sign-in/totp';
import { QrCode } from './qr-code';

export function EnrolmentFields({ offer }: { offer: TotpOffer }): ReactNode {
  return (
    <>
      <p>Scan this with an authenticator app.</p>
      <QrCode text={offer.uri} label="QR code for an authenticator app" />
      <p className="text-center text-sm text-muted">
        Or type this key into the app
        <code className="mt-1 block text-ink select-all">{offer.secret.replace(/.{4}(?!$)/g, '$& ')}</code>
      </p>
      <Field name="code" label="Code" hint="The six digits that the app then shows.">
        <Input inputMode="numeric" autoComplete="one-time-code" />
      </Field>
    </>
  );
}
