import { Command } from 'commander';
import type { VerifyOptions } from '../run-audit-verify';

export function auditCommand(): Command {
  const verify = new Command('verify')
    .description("Check every entry of the audit log, and print its chains' heads for keeping elsewhere")
    .option('--heads <file>', 'output kept from earlier runs, which the log must still agree with')
    .option('--demo', "check the demo's log", false)
    .option('--json', 'print the result as JSON', false)
    .action(async (options: VerifyOptions) => {
      const { runAuditVerify } = await import('../run-audit-verify');
      await runAuditVerify(options);
    });
  return new Command('audit').description('Work with the audit log').addCommand(verify);
}
