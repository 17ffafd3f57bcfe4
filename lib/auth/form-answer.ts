import { type FieldErrors, isRefusal } from '@/lib/core/errors';

export interface FormRefusal {
  message: string;
  fields: FieldErrors;
}

export type FormAnswer<Answer> =
  { answer: Answer; refusal?: never } | { answer?: never; refusal: FormRefusal };

/** For the forms of people who are not signed in yet, and so cannot use the API. Next hides a thrown message. */
export async function answerForm<Answer>(work: () => Promise<Answer>): Promise<FormAnswer<Answer>> {
  try {
    return { answer: await work() };
  } catch (error) {
    if (isRefusal(error)) return { refusal: { message: error.message, fields: error.fields } };
    throw error;
  }
}
