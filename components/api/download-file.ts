import { type ApiResult, toApiResult, UNREACHABLE } from './call-api';

function save(name: string, contents: Blob): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(contents),
    download: name,
  });
  link.click();
  URL.revokeObjectURL(link.href);
}

/** For a file that may be refused, since a plain link could not say why. */
export async function downloadFile(url: string): Promise<ApiResult<{ name: string }>> {
  try {
    const response = await fetch(url);
    if (!response.ok) return toApiResult(response.status, await response.json());
    const name =
      /filename="(.+?)"/.exec(response.headers.get('content-disposition') ?? '')?.[1] ?? 'download';
    save(name, await response.blob());
    return { answer: { name } };
  } catch {
    return { failure: UNREACHABLE };
  }
}
