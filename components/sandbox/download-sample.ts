import { type ApiResult, toApiResult, UNREACHABLE } from '@/components/api/call-api';

function save(name: string, contents: Blob): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(contents),
    download: name,
  });
  link.click();
  URL.revokeObjectURL(link.href);
}

/** A plain link could not say why a sample is refused, as the forgotten run is once it has been sent. */
export async function downloadSample(id: string): Promise<ApiResult<{ name: string }>> {
  try {
    const response = await fetch(`/sandbox/samples/${id}`);
    if (!response.ok) return toApiResult(response.status, await response.json());
    const name = /filename="(.+?)"/.exec(response.headers.get('content-disposition') ?? '')?.[1] ?? id;
    save(name, await response.blob());
    return { answer: { name } };
  } catch {
    return { failure: UNREACHABLE };
  }
}
