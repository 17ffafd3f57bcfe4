'use client';

import { Download } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactNode } from 'react';
import { downloadFile } from '@/components/api/download-file';
import { Button } from '@/components/ui/button';
import { useToast } from '@/components/ui/toaster';
import type { SampleFileOffer } from '@/lib/demo/sample-files';

export function SampleFileMenu({ offers }: { offers: readonly SampleFileOffer[] }): ReactNode {
  const toast = useToast();

  async function download({ id, nextStep }: SampleFileOffer): Promise<void> {
    const { answer, failure } = await downloadFile(`/sandbox/samples/${id}`);
    if (failure) toast(failure.message, 'warning');
    else toast(`Downloaded ${answer.name}. ${nextStep}`);
  }

  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>
        <Button size="sm" icon={<Download />} className="max-sm:px-2">
          <span className="max-sm:sr-only">Sample files</span>
        </Button>
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align="start"
          sideOffset={6}
          collisionPadding={16}
          className="z-40 w-88 max-w-(--radix-dropdown-menu-content-available-width) animate-fade-in rounded-lg border bg-surface p-1 shadow-overlay outline-none"
        >
          {offers.map((offer) => (
            <DropdownMenu.Item
              key={offer.id}
              onSelect={() => void download(offer)}
              className="cursor-pointer rounded-md px-3 py-2 -outline-offset-2 data-highlighted:bg-sunken"
            >
              <p className="font-medium">{offer.label}</p>
              <p className="text-sm text-muted">{offer.promise}</p>
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
