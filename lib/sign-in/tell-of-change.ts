import { queueSignInMail } from '@/lib/notifications/mail/sign-in-mail';

/** Mail is how the owner of an account learns that someone else has it. */
export function tellOfChange(user: { id: string; email: string }, title: string): Promise<void> {
  return queueSignInMail(user, {
    kind: 'sign_in_changed',
    title,
    message: 'If you did this or asked for it, all is well. If you did not, call the bank at once.',
  });
}
