import { LIMITS } from '@/lib/core/limits';
import { type ApiQuery, type ApiResult, apiUrl, refusedAt, toApiResult } from './call-api';

/** `fetch` cannot tell how much of a body has gone, and the older interface can. */
export function sendFile<Answer>(
  path: string,
  query: ApiQuery,
  file: Blob,
  onSent?: (bytes: number) => void,
): Promise<ApiResult<Answer>> {
  if (file.size > LIMITS.uploadBytes) {
    return Promise.resolve(refusedAt({ file: 'This file is over 1 GB. Split it and send each part.' }));
  }
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open('POST', apiUrl(path, query));
    request.responseType = 'json';
    request.setRequestHeader('content-type', 'application/octet-stream');
    request.upload.addEventListener('progress', ({ loaded }) => onSent?.(loaded));
    request.addEventListener('loadend', () => resolve(toApiResult(request.status, request.response)));
    request.send(file);
  });
}
