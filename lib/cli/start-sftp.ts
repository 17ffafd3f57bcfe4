import { nullOn } from '@/lib/core/error-code';
import type { Settings } from '@/lib/core/settings';
import type { SftpServer } from '@/lib/sftp/sftp-server';
import type { Purpose } from './data-folder';
import { explainListenFailure } from './listen-failure';

const [DEMO_PORT, ANY_FREE_PORT] = [2222, 0];

/** Null when SFTP is off. The demo has it on unasked, so it gives way to whatever holds its usual port. */
export async function startSftp(
  { SFTP_PORT, SFTP_HOST, HOST }: Settings,
  purpose: Purpose,
): Promise<SftpServer | null> {
  if (SFTP_PORT === undefined && purpose !== 'demo') return null;
  const { listenForSftp } = await import('@/lib/sftp/sftp-server');
  const host = { name: SFTP_HOST === undefined ? 'HOST' : 'SFTP_HOST', value: SFTP_HOST ?? HOST };
  const port = { name: 'SFTP_PORT', value: SFTP_PORT ?? DEMO_PORT };
  try {
    if (SFTP_PORT !== undefined) return await listenForSftp(SFTP_PORT, host.value);
    const usual = await listenForSftp(DEMO_PORT, host.value).catch(nullOn('EADDRINUSE'));
    const server = usual ?? (await listenForSftp(ANY_FREE_PORT, host.value));
    process.env.SFTP_PORT = String(server.port);
    return server;
  } catch (error) {
    throw explainListenFailure(error, host, port);
  }
}
