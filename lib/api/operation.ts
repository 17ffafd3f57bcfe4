import type { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { recordDownload } from '@/lib/audit-log/record-download';
import type { Page, PageRequest, Tally } from '@/lib/core/page';
import { type MemorySort, pageInMemory } from '@/lib/db/page-in-memory';
import type { Download } from '@/lib/files/read-stored-file';
import type { StoredFile } from '@/lib/files/store-file';
import type { Needs } from './needs';
import { listOf, tallyRequestSchema } from './schemas';

interface Call<Query> {
  actor: Actor;
  /** What stood for `{id}` in the path. */
  id: string;
  query: Query;
}

interface Route<Query> {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  path: string;
  /** Its `operationId`. Generated clients call it by this, so it never changes. */
  name: string;
  summary: string;
  /** For the reference only. The use case is what enforces it. */
  needs: Needs;
  query?: z.ZodObject & z.ZodType<Query>;
}

export interface JsonOperation<Query = unknown, Body = unknown, Answer = unknown> extends Route<Query> {
  kind: 'json';
  body?: z.ZodType<Body>;
  /** A body to show in the reference, where the required fields alone would not make a good one. */
  example?: object;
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
  /** What it can be served as. The first is for a file that does not say. Plain bytes, if left out. */
  mediaTypes?: readonly string[];
  run(call: Call<Query>): Promise<Download>;
}

/** A reading in another tool's format. Unlike a download it holds no records, and is not audited. */
export interface TextOperation<Query = unknown> extends Route<Query> {
  kind: 'text';
  mediaType: string;
  run(call: Call<Query>): Promise<string>;
}

/** One route of the API. Its schemas both validate requests and describe them in `openapi.json`. */
export type Operation = JsonOperation | UploadOperation | DownloadOperation | TextOperation;

export function json<Query, Body, Answer>(
  operation: Omit<JsonOperation<Query, Body, Answer>, 'kind'>,
): Operation {
  return { ...operation, kind: 'json' };
}

export function text<Query>(operation: Omit<TextOperation<Query>, 'kind' | 'method'>): Operation {
  return { ...operation, kind: 'text', method: 'GET' };
}

interface ListOperation<Filter, Item> extends Omit<Route<Filter>, 'method' | 'query'> {
  query: z.ZodObject & z.ZodType<Filter>;
  item: z.ZodType<Item>;
  page(actor: Actor, filter: NoInfer<Filter>): Promise<Page<NoInfer<Item>>>;
  tally(actor: Actor, filter: NoInfer<Filter>): Promise<Pick<Tally, 'count'> & Partial<Tally>>;
}

/** A list that can also count and total all its pages. That can be slow, so it is done only when asked. */
export function list<Filter, Item>(operation: ListOperation<Filter, Item>): Operation {
  const { path, name, summary, needs, query, item } = operation;
  return json({
    ...{ method: 'GET', path, name, summary, needs },
    query: query.safeExtend(tallyRequestSchema.shape),
    answer: listOf(item),
    async run({ actor, query: { tally, ...rest } }) {
      const filter = rest as Filter;
      const page = await operation.page(actor, filter);
      return tally ? { ...page, tally: await operation.tally(actor, filter) } : page;
    },
  });
}

interface ShortListOperation<Filter, Item> extends Omit<ListOperation<Filter, Item>, 'page' | 'tally'> {
  all(actor: Actor, filter: NoInfer<Filter>): NoInfer<Item>[] | Promise<NoInfer<Item>[]>;
  /** Left out for a catalog, whose rows keep their places. */
  keysOf?: MemorySort<NoInfer<Item>>['keysOf'];
}

/** A list that its use case gives whole. */
export function shortList<Filter extends PageRequest, Item>(
  operation: ShortListOperation<Filter, Item>,
): Operation {
  const { name, keysOf = (_item: Item, index: number): number[] => [index] } = operation;
  return list<Filter, Item>({
    ...operation,
    page: async (actor, filter) => pageInMemory({ name, keysOf }, filter, await operation.all(actor, filter)),
    tally: async (actor, filter) => ({ count: (await operation.all(actor, filter)).length }),
  });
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
    return { ...file, mediaType: file.mediaType ?? operation.mediaTypes?.[0] };
  }
  return { ...operation, kind: 'download', method: 'GET', run };
}
