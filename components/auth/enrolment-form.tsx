'use client';

import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import type { RecoveryCodes } from '@/lib/sign-in/recovery-codes';
import type { TotpOffer } from '@/lib/sign-in/totp';
import { ActionForm, type FormAction } from './action-form';
import { EnrolmentFields } from './enrolment-fields';
import { RecoveryCodeList } from './recovery-code-list';

interface EnrolmentFormProps {
  action: FormAction<RecoveryCodes>;
  offer: TotpOffer;
  /** The page to open afterwards. */
  next: string;
}

export function EnrolmentForm({ action, offer, next }: EnrolmentFormProps): ReactNode {
  return (
    <ActionForm
      action={action}
      submitLabel="Turn on two-step sign-in"
      done={({ recoveryCodes }) => (
        <div className="grid grid-cols-1 gap-4">
          <RecoveryCodeList codes={recoveryCodes} />
          <Button variant="primary" onClick={() => location.replace(next)}>
            I have saved them
          </Button>
        </div>
      )}
    >
      <EnrolmentFields offer={offer} />
    </ActionForm>
  );
}
