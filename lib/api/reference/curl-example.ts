import type { oas31 } from 'zod-openapi';
import { exampleValue } from './example-value';
import { resolve } from './resolve';

interface Call {
  method: string;
  path: string;
  operation: oas31.OperationObject;
}

const SHORT_BODY_CHARACTERS = 70;

function bodyOptions(document: oas31.OpenAPIObject, { requestBody }: oas31.OperationObject): string[] {
  if (!requestBody) return [];
  const json = resolve<oas31.RequestBodyObject>(document, requestBody).content['application/json'];
  if (!json) return ['--data-binary @FILE'];
  const value: unknown = json.example ?? exampleValue(document, json.schema ?? {});
  const indent = JSON.stringify(value).length > SHORT_BODY_CHARACTERS ? 2 : 0;
  const text = JSON.stringify(value, null, indent).replaceAll('\n', '\n  ');
  return ["-H 'Content-Type: application/json'", `-d '${text.replaceAll("'", String.raw`'\''`)}'`];
}

function queryOf(document: oas31.OpenAPIObject, { parameters = [] }: oas31.OperationObject): string {
  const pairs = parameters
    .map((parameter) => resolve<oas31.ParameterObject>(document, parameter))
    .filter(
      (parameter) => parameter.in === 'query' && (parameter.required === true || 'example' in parameter),
    )
    .map(({ name, schema = {}, ...parameter }) => [
      name,
      String(parameter.example ?? exampleValue(document, schema, name)),
    ]);
  return pairs.length > 0 ? `?${new URLSearchParams(pairs).toString()}` : '';
}

/** `$URL`, `$KEY` and `$ID` are the reader's to set. */
export function curlExample(document: oas31.OpenAPIObject, { method, path, operation }: Call): string {
  const isDownload = JSON.stringify(operation.responses?.[200] ?? {}).includes('"binary"');
  const command = ['curl', ...(method === 'GET' ? [] : ['-X', method]), ...(isDownload ? ['-OJ'] : [])].join(
    ' ',
  );
  return [
    `${command} "$URL${path.replace('{id}', '$ID')}${queryOf(document, operation)}"`,
    ...(operation.security?.length === 0 ? [] : ['-H "Authorization: Bearer $KEY"']),
    ...bodyOptions(document, operation),
  ].join(' \\\n  ');
}
