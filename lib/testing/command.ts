import { type ChildProcess, spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';

export interface Outcome {
  exitCode: number | null;
  stdout: string;
  stderr: string;
}

/** A real process, with everything that it has printed. */
export class RunningCommand {
  readonly child: ChildProcess;
  /** Settles once the process, and every child that shares its output, is gone. */
  readonly finished: Promise<Outcome>;
  stdout = '';
  stderr = '';

  constructor(program: string, parameters: string[], options: SpawnOptions) {
    const child = spawn(program, parameters, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
    child.stdout.setEncoding('utf8').on('data', (text) => (this.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (this.stderr += text));
    this.child = child;
    this.finished = once(child, 'close').then(([exitCode]) => ({
      exitCode,
      stdout: this.stdout,
      stderr: this.stderr,
    }));
  }

  /** Waits for a match in either stream, and fails if the process ends without one. */
  async printed(pattern: RegExp): Promise<RegExpExecArray> {
    const { stdout, stderr } = this.child;
    const find = () => pattern.exec(this.stdout) ?? pattern.exec(this.stderr);
    return new Promise((resolve, reject) => {
      const look = () => {
        const match = find();
        if (match) resolve(match);
      };
      stdout?.on('data', look);
      stderr?.on('data', look);
      look();
      this.finished.then(
        () => reject(new Error(`It ended before ${pattern}:\n${this.stdout}${this.stderr}`)),
        reject,
      );
    });
  }

  stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<Outcome> {
    this.child.kill(signal);
    return this.finished;
  }
}
