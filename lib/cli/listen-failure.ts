import { errorCode } from '@/lib/core/error-code';
import { StartupError } from '@/lib/core/startup-error';

interface Setting<Value> {
  name: string;
  value: Value;
}

export function explainListenFailure(
  error: unknown,
  host: Setting<string>,
  port: Setting<number>,
): StartupError {
  const code = errorCode(error);
  if (code === 'EADDRINUSE') {
    return new StartupError(
      `Port ${port.value} is already in use: stop the program that has it, or set another ${port.name}.`,
    );
  }
  if (code === 'EACCES')
    return new StartupError(`This user may not listen on port ${port.value}: set another ${port.name}.`);
  return new StartupError(
    `${host.name} must be an address of this machine, and ${host.value} is not (${code ?? 'unknown fault'}).`,
  );
}
