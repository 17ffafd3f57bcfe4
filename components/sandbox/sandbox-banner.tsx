import { FlaskConical } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Actor } from '@/lib/access/actor';
import { getBank } from '@/lib/bank/get-bank';
import { cutoffLaterToday } from '@/lib/demo/move-demo-clock';
import { sampleFilesFor } from '@/lib/demo/sample-files';
import { ClockButtons } from './clock-buttons';
import { SampleFileMenu } from './sample-file-menu';
import { SandboxClock } from './sandbox-clock';

export async function SandboxBanner({ actor }: { actor: Actor }): Promise<ReactNode> {
  const bank = await getBank();
  if (bank.mode === 'live') return null;
  const demoNow = bank.mode === 'demo' ? bank.sandboxNow : null;
  const sampleFiles = sampleFilesFor(actor);

  return (
    <div className="border-b bg-accent-soft text-sm print:hidden">
      <div className="mx-auto flex max-w-7xl flex-wrap items-center justify-between gap-x-4 gap-y-1 px-4 py-1.5 sm:px-6 lg:px-8">
        <p className="flex min-h-7 items-center gap-2">
          <FlaskConical className="text-accent" />
          <strong className="font-semibold">Sandbox</strong>
          <span className="text-muted">
            <span className="max-xl:sr-only">The bank's clock reads </span>
            <SandboxClock />
          </span>
        </p>
        {demoNow && (
          <div className="flex flex-wrap gap-1.5">
            {sampleFiles.length > 0 && <SampleFileMenu offers={sampleFiles} />}
            <ClockButtons
              now={demoNow.toISOString()}
              beforeCutoff={cutoffLaterToday(bank, demoNow) !== null}
            />
          </div>
        )}
      </div>
    </div>
  );
}
