import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chown, mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { PACKAGE_ROOT } from '@/lib/core/package-root';
import type { Account } from '@/lib/db/embedded/account';
import { freePort } from '@/lib/db/embedded/free-port';
import { type Outcome, RunningCommand } from './command';

export const SANDBOX_BANK = {
  name: 'Lakeshore Bank',
  routingNumber: '123456780',
  timeZone: 'America/Chicago',
  adminEmail: 'admin@example.com',
};

export const INIT_SANDBOX = [
  'init',
  ...['--bank-name', SANDBOX_BANK.name, '--routing', SANDBOX_BANK.routingNumber],
  ...['--time-zone', SANDBOX_BANK.timeZone, '--admin-email', SANDBOX_BANK.adminEmail],
  ...['--sandbox', '--json'],
];

export const READY = /Positive Pay is ready at/;

type Environment = Record<string, string | undefined>;

export interface InstallationOptions {
  environment?: Environment;
  /** For root, to try the product as somebody else. */
  account?: Account | null;
  packageRoot?: string;
}

/** The built product, run as its users run it, with a home, a data folder and a port of its own. */
export class Installation {
  private readonly commands: RunningCommand[] = [];

  private constructor(
    readonly home: string,
    readonly port: number,
    private readonly options: InstallationOptions,
  ) {}

  static async create(options: InstallationOptions = {}): Promise<Installation> {
    const home = await mkdtemp(join(tmpdir(), 'positive-pay-test-'));
    if (options.account) await chown(home, options.account.uid, options.account.gid);
    return new Installation(home, await freePort(), options);
  }

  get origin(): string {
    return `http://127.0.0.1:${this.port}`;
  }

  get dataFolder(): string {
    return join(this.home, 'data');
  }

  /** The embedded Postgres by its pid file, which only a clean stop removes. */
  async postgres(): Promise<{ pid: number; url: string } | null> {
    const pidFile = join(this.dataFolder, 'postgres', 'cluster', 'postmaster.pid');
    if (!existsSync(pidFile)) return null;
    const [pid, , , port] = (await readFile(pidFile, 'utf8')).split('\n');
    const password = await readFile(join(this.dataFolder, 'database-password'), 'utf8');
    return { pid: Number(pid), url: `postgresql://positive_pay:${password}@127.0.0.1:${port}/positive_pay` };
  }

  async isHealthy(): Promise<boolean> {
    return fetch(`${this.origin}/api/health`).then(
      (answer) => answer.ok,
      () => false,
    );
  }

  /** Passes on none of the developer's own settings, which might name a real database. */
  spawn(program: string, parameters: string[], environment: Environment = {}): RunningCommand {
    const command = new RunningCommand(program, parameters, {
      ...this.options.account,
      cwd: this.home,
      env: {
        PATH: process.env.PATH,
        HOME: this.home,
        DATA_DIR: this.dataFolder,
        PORT: String(this.port),
        // Far from any bank's zone, because the server's own must change nothing.
        TZ: 'Pacific/Auckland',
        ...this.options.environment,
        ...environment,
      },
    });
    this.commands.push(command);
    return command;
  }

  start(parameters: string[], environment?: Environment): RunningCommand {
    const binary = join(this.options.packageRoot ?? PACKAGE_ROOT, 'bin', 'positive-pay.js');
    return this.spawn(process.execPath, [binary, ...parameters], environment);
  }

  run(parameters: string[], environment?: Environment): Promise<Outcome> {
    return this.start(parameters, environment).finished;
  }

  async init(): Promise<{ apiKey: string; setupUrl: string }> {
    const { exitCode, stdout, stderr } = await this.run(INIT_SANDBOX);
    if (exitCode !== 0) throw new Error(`init failed: ${stderr}`);
    return JSON.parse(stdout);
  }

  /** What `init` leaves, in a fraction of its time: a copy of the folder that `sandbox-template.ts` made. */
  async copySandbox(): Promise<{ apiKey: string; setupUrl: string }> {
    const template = process.env.SANDBOX_TEMPLATE;
    if (!template) throw new Error('This run has no sandbox template: its global set-up makes one.');
    const { dataFolder, apiKey, setupPath } = JSON.parse(template);
    // Node's own copy would not keep the owner, whom Postgres insists on.
    await promisify(execFile)('cp', ['-pR', dataFolder, this.dataFolder]);
    return { apiKey, setupUrl: `${this.options.environment?.PUBLIC_URL ?? this.origin}${setupPath}` };
  }

  async serve(parameters = ['serve']): Promise<RunningCommand> {
    const server = this.start(parameters);
    await server.printed(READY);
    return server;
  }

  /** Everything that its processes have logged. */
  get log(): string {
    return this.commands.map((command) => command.stderr).join('');
  }

  async remove(): Promise<void> {
    await Promise.all(this.commands.map((command) => command.stop()));
    // A test that failed after a kill may have left Postgres running, which a clean stop takes along.
    if (await this.postgres()) await (await this.serve()).stop();
    await rm(this.home, { recursive: true, force: true });
  }
}
