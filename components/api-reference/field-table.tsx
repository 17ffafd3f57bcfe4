import { Fragment, type ReactNode } from 'react';
import { TextLink } from '@/components/ui/text-link';
import type { Field, Shape } from '@/lib/api/reference/shape';
import { Code, Prose } from './prose';

export function ObjectLink({ name }: { name: string }): ReactNode {
  return <TextLink href={`/api-reference/objects/${name}`}>{name}</TextLink>;
}

function TypeName({ type, object, nullable }: Shape): ReactNode {
  return (
    <span className="text-muted">
      {type} {object && <ObjectLink name={object} />}
      {nullable && ' or null'}
    </span>
  );
}

function Meaning({ description = '', values, limits }: Shape): ReactNode {
  return (
    <>
      {description && (
        <p>
          <Prose text={description} />
        </p>
      )}
      {values.length > 0 && (
        <p className="flex flex-wrap gap-1 py-0.5">
          {values.map((value) => (
            <Code key={value}>{value}</Code>
          ))}
        </p>
      )}
      {limits.length > 0 && (
        <p className="text-muted">
          <Prose text={limits.join(' ')} />
        </p>
      )}
    </>
  );
}

/** An alternative goes by the field whose value sets it apart, or else by what it must have. */
function titleOf({ fields }: Shape): string {
  const marker = fields.find(({ required, values }) => required && values.length > 0);
  if (marker)
    return `When \`${marker.name}\` is ${marker.values.map((value) => `\`${value}\``).join(' or ')}`;
  const required = fields.filter((field) => field.required).map(({ name }) => `\`${name}\``);
  return required.length > 0 ? `With ${required.join(', ')}` : 'An object';
}

function Fold({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <details>
      <summary className="rounded-xs py-0.5 font-medium text-muted">
        <Prose text={title} />
      </summary>
      <div className="ml-1 border-l pl-2.5">{children}</div>
    </details>
  );
}

function Alternatives({ alternatives }: Shape): ReactNode {
  return alternatives.map((shape, index) =>
    shape.fields.length > 0 ? (
      <Fold key={index} title={titleOf(shape)}>
        <FieldTable fields={shape.fields} />
      </Fold>
    ) : (
      <div key={index} className="py-0.5">
        <TypeName {...shape} />
        <Meaning {...shape} />
        <Alternatives {...shape} />
      </div>
    ),
  );
}

export function FieldTable({ fields }: { fields: readonly Field[] }): ReactNode {
  return (
    <table className="w-full table-fixed text-sm">
      <thead>
        <tr className="text-left text-xs text-muted">
          <th className="w-2/5 py-1 font-medium sm:w-60">Field</th>
          <th className="py-1 font-medium">Value</th>
        </tr>
      </thead>
      <tbody className="align-top">
        {fields.map((field) => (
          <Fragment key={field.name}>
            <tr className="border-t *:py-1.5">
              <th scope="row" className="pr-3 text-left font-normal wrap-anywhere">
                <code className="font-medium">{field.name}</code>{' '}
                {field.required && <span className="inline-block text-xs text-muted">required</span>}
              </th>
              <td>
                <TypeName {...field} />
                <Meaning {...field} />
              </td>
            </tr>
            {field.fields.length + field.alternatives.length > 0 && (
              <tr>
                <td colSpan={2} className="pb-1.5">
                  <Alternatives {...field} />
                  {field.fields.length > 0 && (
                    <Fold title={`Fields of \`${field.name}\``}>
                      <FieldTable fields={field.fields} />
                    </Fold>
                  )}
                </td>
              </tr>
            )}
          </Fragment>
        ))}
      </tbody>
    </table>
  );
}

/** A whole body, answer or named object. */
export function ShapeTable(shape: Shape): ReactNode {
  if (shape.fields.length > 0) return <FieldTable fields={shape.fields} />;
  return (
    <div className="text-sm">
      <TypeName {...shape} object={undefined} />
      <Meaning {...shape} description={undefined} />
      <Alternatives {...shape} />
    </div>
  );
}
