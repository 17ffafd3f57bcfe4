import type { Channel } from '@/lib/db/generated/enums';

export const CHANNEL_LABELS: Record<Channel, string> = { web: 'Web', api: 'API', sftp: 'SFTP' };
