import type { ReactNode } from 'react';
import type { oas31 } from 'zod-openapi';
import { Card } from '@/components/ui/card';
import { listRefusals } from '@/lib/api/reference/list-refusals';
import { runtimeSettings } from '@/lib/core/settings';
import { ObjectLink } from './field-table';
import { Code, Prose } from './prose';

export function Basics({ document }: { document: oas31.OpenAPIObject }): ReactNode {
  const examples = `In the examples, \`$URL\` is \`${runtimeSettings().publicUrl}\`, \`$KEY\` is your key, and a word in capitals is yours to replace.`;
  return (
    <div className="grid items-start gap-5 xl:grid-cols-2">
      <Card title="Basics">
        <div className="space-y-2">
          {[...(document.info.description ?? '').split('\n\n'), examples].map((paragraph) => (
            <p key={paragraph}>
              <Prose text={paragraph} />
            </p>
          ))}
        </div>
      </Card>
      <div id="errors">
        <Card title="Errors">
          <p className="mb-2">
            Each is a <ObjectLink name="ProblemDetails" />, sent as <Code>application/problem+json</Code>.
          </p>
          <dl className="grid grid-cols-[auto_1fr] gap-x-3 gap-y-1">
            {listRefusals(document).map(({ status, description }) => (
              <div key={status} className="contents">
                <dt>
                  <Code>{status}</Code>
                </dt>
                <dd>
                  <Prose text={description} />
                </dd>
              </div>
            ))}
          </dl>
        </Card>
      </div>
    </div>
  );
}
