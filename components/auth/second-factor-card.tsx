'use client';

import { ShieldCheck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { countOf } from '@/lib/core/text';
import type { Profile } from '@/lib/sign-in/get-profile';
import { SecondFactorDialog, type Step } from './second-factor-dialog';

export function SecondFactorCard({ profile }: { profile: Profile }): ReactNode {
  const [step, setStep] = useState<Step | null>(null);
  const isOn = profile.secondFactorSince !== null;
  const buttons = isOn ? (
    <>
      <Button onClick={() => setStep({ name: 'renew' })}>Make new recovery codes</Button>
      <Button onClick={() => setStep({ name: 'turn-off' })}>
        {profile.secondFactorRequired ? 'Change phones' : 'Turn off'}
      </Button>
    </>
  ) : (
    <Button variant="primary" onClick={() => setStep({ name: 'start' })}>
      Set up two-step sign-in
    </Button>
  );

  return (
    <Card
      title="Two-step sign-in"
      actions={
        isOn ? (
          <Badge tone="success" icon={<ShieldCheck />}>
            On
          </Badge>
        ) : (
          <Badge>Off</Badge>
        )
      }
    >
      <p>
        {isOn
          ? `You sign in with a code from your phone. You have ${countOf(profile.recoveryCodesLeft, 'recovery code')} left.`
          : 'With a code from your phone, a stolen password is not enough to sign in.'}
      </p>
      {profile.usesPassword ? (
        <div className="mt-3 flex flex-wrap gap-2">{buttons}</div>
      ) : (
        <p className="mt-2 text-muted">
          {isOn ? 'Your admin can reset it.' : 'Set it up where you sign in.'}
        </p>
      )}
      {step && (
        <SecondFactorDialog
          key={step.name}
          step={step}
          required={profile.secondFactorRequired}
          onStep={setStep}
        />
      )}
    </Card>
  );
}
