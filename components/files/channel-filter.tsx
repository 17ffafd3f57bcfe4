import type { ReactNode } from 'react';
import { Field } from '@/components/ui/field';
import { Options } from '@/components/ui/options';
import { Select } from '@/components/ui/select';
import { CHANNEL_LABELS } from '@/lib/files/channels';

export function ChannelFilter(): ReactNode {
  return (
    <Field name="channel" label="Channel">
      <Select>
        <Options labels={CHANNEL_LABELS} blank="Any" />
      </Select>
    </Field>
  );
}
