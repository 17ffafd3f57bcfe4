import { type ApiFailure, toApiResult } from '@/components/api/call-api';

const INTERRUPTED: ApiFailure = {
  code: 'unreachable',
  message: 'The file did not arrive whole. Check your connection, then try again.',
  fields: {},
};

/** Long enough for any browser to have begun saving the file. */
const RELEASE_AFTER_MILLISECONDS = 60_000;

/** A plain link would show a refusal as a page of JSON. This gives it back, or else saves the file. */
export async function saveDownload(url: string): Promise<ApiFailure | null> {
  try {
    const response = await fetch(url);
    if (!response.ok) return toApiResult(response.status, await response.json()).failure ?? INTERRUPTED;
    const link = document.createElement('a');
    link.download = /filename="([^"]+)"/.exec(response.headers.get('content-disposition') ?? '')?.[1] ?? '';
    link.href = URL.createObjectURL(await response.blob());
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), RELEASE_AFTER_MILLISECONDS);
    return null;
  } catch {
    return INTERRUPTED;
  }
}
