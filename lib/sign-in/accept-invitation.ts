import { useUpAccessLink } from '@/lib/access/access-links';
import { notFound } from '@/lib/core/errors';
import { transaction } from '@/lib/db/client';
import { setPassword } from './set-password';

export function acceptInvitation(token: string, password: string): Promise<{ email: string }> {
  return transaction(async () => {
    const { user } = await useUpAccessLink(token);
    if (!user) throw notFound('invitation');
    await setPassword(user.id, password);
    return { email: user.email };
  });
}
