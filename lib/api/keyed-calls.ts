import { processWide } from '@/lib/core/process-wide';

export type KeyedCallHandler = (request: Request) => Promise<Response>;

/**
 * A call with an API key needs nothing of Next, which would spend more on routing it than a teller's inquiry
 * takes. So the API's route leaves its handler here once it is loaded, and the web server calls that directly.
 */
export const keyedCalls = processWide('keyed calls', () => ({
  handler: undefined as KeyedCallHandler | undefined,
}));
