import type { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { recordDownload } from '@/lib/audit-log/record-download';
import type { Download } from '@/lib/files/read-stored-file';
import type { StoredFile } from '@/lib/files/store-file';

interface Call<Query> {
  actor: Actor;
  /** What stood for `{id}` in the path. */
  id: string;
  query: Query;
}

interface Route<Query> {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  path: string;
  summary: string;
  query?: z.ZodObject & z.ZodType<Query>;
}

export interface JsonOperation<Query = unknown, Body = unknown, Answer = unknown> extends Route<Query> {
  kind: 'json';
  body?: z.ZodType<Body>;
  status?: 201 | 202;
  answer: z.ZodType<Answer>;
  run(call: Call<Query> & { body: Body }): Promise<NoInfer<Answer>>;
}

export interface FileRecord {
  id: string;
  status: string;
}

/** Takes a file as the raw body, and answers with a record that a job will complete. */
export interface UploadOperation<
  Query = unknown,
  Answer extends FileRecord = FileRecord,
> extends Route<Query> {
  kind: 'upload';
  answer: z.ZodType<Answer>;
  /** Refuses what it can before any byte is stored. */
  admit(call: Call<Query>): unknown;
  run(call: Call<Query> & { file: StoredFile }): Promise<NoInfer<Answer>>;
  reload(actor: Actor, id: string): Promise<NoInfer<Answer>>;
}

export interface DownloadOperation<Query = unknown> extends Route<Query> {
  kind: 'download';
  run(call: Call<Query>): Promise<Download>;
}

/** One route of the API. Its schemas both validate requests and describe them in `openapi.json`. */
export type Operation = JsonOperation | UploadOperation | DownloadOperation;

export function json<Query, Body, Answer>(
  operation: Omit<JsonOperation<Query, Body, Answer>, 'kind'>,
): Operation {
  return { ...operation, kind: 'json' };
}

export function upload<Query, Answer extends FileRecord>(
  operation: Omit<UploadOperation<Query, Answer>, 'kind' | 'method'>,
): Operation {
  return { ...operation, kind: 'upload', method: 'POST' };
}

/** Every download is recorded here, so that no route can forget to. */
export function download<Query>(operation: Omit<DownloadOperation<Query>, 'kind' | 'method'>): Operation {
  async function run(call: Call<Query>): Promise<Download> {
    const file = await operation.run(call);
    await recordDownload(call.actor, file);
    return file;
  }
  return { ...operation, kind: 'download', method: 'GET', run };
}
