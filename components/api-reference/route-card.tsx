import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { TextLink } from '@/components/ui/text-link';
import type { Route } from '@/lib/api/reference/list-sections';
import type { Answer, Entry } from '@/lib/api/reference/read-entry';
import { FieldTable, ObjectLink, ShapeTable } from './field-table';
import { Code, Prose } from './prose';
import { RouteLine } from './route-line';

function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="space-y-1 text-sm">
      <h3 className="font-semibold">{title}</h3>
      {children}
    </div>
  );
}

function AnswerPart({ outcomes, shape, mediaTypes }: Answer): ReactNode {
  return (
    <>
      {outcomes.map(({ status, description }) => (
        <p key={status}>
          <Code>{status}</Code> {description} {shape?.object && <ObjectLink name={shape.object} />}
        </p>
      ))}
      {shape ? (
        <details>
          <summary className="rounded-xs py-0.5 font-medium text-muted">Fields of the answer</summary>
          <ShapeTable {...shape} />
        </details>
      ) : (
        <p>
          <Prose text={mediaTypes.map((type) => `\`${type}\``).join(' or ')} />
        </p>
      )}
    </>
  );
}

export function RouteCard({ route, entry }: { route: Route; entry: Entry }): ReactNode {
  const { id, operation } = route;
  const { parameters, body, answer, refusalStatuses, curl } = entry;
  const title = (
    <a href={`#${id}`} className="rounded-xs hover:underline">
      {operation.summary}
    </a>
  );
  return (
    <div id={id}>
      <Card title={title} actions={<Code>{id}</Code>}>
        <div className="space-y-4">
          <div className="space-y-1.5">
            <RouteLine {...route} />
            <p className="text-sm text-muted">
              <Prose text={operation.description ?? ''} />
            </p>
          </div>
          {curl && (
            <pre className="rounded-md bg-sunken p-3 text-xs leading-5 wrap-anywhere whitespace-pre-wrap">
              {curl}
            </pre>
          )}
          {parameters.map(({ place, fields }) => (
            <Part key={place} title={place}>
              <FieldTable fields={fields} />
            </Part>
          ))}
          {body && (
            <Part title="Body">
              {body.shape ? <ShapeTable {...body.shape} /> : <p>The file itself, not a form.</p>}
            </Part>
          )}
          <Part title="Answer">
            <AnswerPart {...answer} />
            {refusalStatuses.length > 0 && (
              <p className="text-muted">
                <TextLink href="/api-reference#errors">Errors</TextLink>: {refusalStatuses.join(', ')}
              </p>
            )}
          </Part>
        </div>
      </Card>
    </div>
  );
}
