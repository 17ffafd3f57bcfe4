export { answerHealth as GET } from '@/lib/api/answer-health';

export const dynamic = 'force-dynamic';
