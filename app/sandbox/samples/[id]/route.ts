import { Readable } from 'node:stream';
import { downloadResponse, errorResponse } from '@/lib/api/responses';
import { writeSampleFile } from '@/lib/demo/write-sample-file';
import { requireVisitor } from '../../require-visitor';

export async function GET(
  _request: Request,
  context: { params: Promise<{ id: string }> },
): Promise<Response> {
  try {
    const { name, bytes } = await writeSampleFile(await requireVisitor(), (await context.params).id);
    return downloadResponse({
      name,
      sizeBytes: bytes.length,
      bytes: Readable.from([bytes]),
      audit: 'holds_no_data',
    });
  } catch (error) {
    return errorResponse(error);
  }
}
