'use client';

import type { ReactNode } from 'react';
import { callApi } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import type { RecoveryCodes } from '@/lib/sign-in/recovery-codes';
import type { TotpOffer } from '@/lib/sign-in/totp';
import { EnrolmentFields } from './enrolment-fields';
import { CurrentPasswordField } from './password-fields';
import { RecoveryCodeList } from './recovery-code-list';

export type Step =
  | { name: 'start' | 'renew' | 'turn-off' }
  | { name: 'scan'; offer: TotpOffer }
  | ({ name: 'save' } & RecoveryCodes);

interface SecondFactorDialogProps {
  step: Step;
  required: boolean;
  onStep: (step: Step | null) => void;
}

export function SecondFactorDialog({ step, required, onStep }: SecondFactorDialogProps): ReactNode {
  const onClose = (): void => onStep(null);
  const showCodes = (codes: RecoveryCodes): void => onStep({ name: 'save', ...codes });
  const withPassword = { onClose, fieldNames: ['currentPassword'], children: <CurrentPasswordField /> };

  switch (step.name) {
    case 'start':
      return (
        <ChangeDialog<TotpOffer>
          {...withPassword}
          title="Set up two-step sign-in"
          confirmLabel="Show the QR code"
          call={(values) => callApi('PUT', '/profile/second-factor/offer', Object.fromEntries(values))}
          done="Your password was confirmed."
          onDone={(offer) => onStep({ name: 'scan', offer })}
        />
      );
    case 'scan':
      return (
        <ChangeDialog<RecoveryCodes>
          title="Set up two-step sign-in"
          confirmLabel="Turn on two-step sign-in"
          fieldNames={['code']}
          call={(values) => callApi('PUT', '/profile/second-factor', Object.fromEntries(values))}
          done="Two-step sign-in is on."
          onDone={showCodes}
          onClose={onClose}
        >
          <EnrolmentFields offer={step.offer} />
        </ChangeDialog>
      );
    case 'renew':
      return (
        <ChangeDialog<RecoveryCodes>
          {...withPassword}
          title="Make new recovery codes"
          description="The ones that you have now will stop working."
          confirmLabel="Replace the codes"
          call={(values) => callApi('PUT', '/profile/recovery-codes', Object.fromEntries(values))}
          done="Your recovery codes were replaced."
          onDone={showCodes}
        />
      );
    case 'turn-off':
      return (
        <ChangeDialog
          {...withPassword}
          title="Remove your authenticator"
          description={`Its codes and your recovery codes will stop working.${required ? ' The bank requires one, so you will have to set up another.' : ''}`}
          confirmLabel="Remove it"
          variant="danger"
          call={(values) => callApi('DELETE', '/profile/second-factor', Object.fromEntries(values))}
          done="Your authenticator was removed."
        />
      );
    case 'save':
      return (
        <Dialog open onOpenChange={onClose} title="Your recovery codes">
          <div className="grid grid-cols-1 gap-4">
            <RecoveryCodeList codes={step.recoveryCodes} />
            <Button variant="primary" onClick={onClose}>
              I have saved them
            </Button>
          </div>
        </Dialog>
      );
  }
}
