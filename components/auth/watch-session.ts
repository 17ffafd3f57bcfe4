import type { ApiResult } from '@/components/api/call-api';
import type { TimeLeft } from '@/lib/sign-in/time-left';

const SECOND = 1000;
const LOOK_EVERY = 5 * SECOND;
const REPORT_EVERY = 60 * SECOND;
const WARNING_SECONDS = 120;

interface Watcher {
  /** `PUT` says that the person is there. `GET` only asks. */
  ask: (method: 'GET' | 'PUT') => Promise<ApiResult<TimeLeft>>;
  /** Null while the end is far off. */
  onWarning: (timeLeft: TimeLeft | null) => void;
  onEnd: () => void;
}

/**
 * Tells the server when the person is active, and follows their session to its end. Near the end it asks
 * again rather than trust its own count, since they may be busy in another tab.
 */
export function watchSession({ ask, onWarning, onEnd }: Watcher): { noteInput(): void; stop(): void } {
  let [active, asking, reportedAt, warnAt] = [true, false, -Infinity, Infinity];

  async function look(): Promise<void> {
    const now = Date.now();
    const reports = active && now - reportedAt >= REPORT_EVERY;
    if (asking || (!reports && now < warnAt)) return;
    if (reports) [active, reportedAt] = [false, now];
    asking = true;
    const { answer, failure } = await ask(reports ? 'PUT' : 'GET');
    asking = false;
    if (answer) {
      warnAt = now + (answer.secondsLeft - WARNING_SECONDS) * SECOND;
      onWarning(answer.secondsLeft <= WARNING_SECONDS ? answer : null);
    } else if (failure.code === 'unauthenticated') {
      onEnd();
    } else {
      active ||= reports;
    }
  }

  void look();
  const timer = setInterval(() => void look(), LOOK_EVERY);
  return {
    noteInput() {
      active = true;
      void look();
    },
    stop: () => clearInterval(timer),
  };
}
