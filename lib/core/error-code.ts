/** The code that Node puts on a system error, such as `ENOENT`, or Postgres on one of its own. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** For `.catch()`: answers null to the errors that are expected, and passes on any other. */
export function nullOn(...codes: readonly string[]): (error: unknown) => null {
  return (error) => {
    if (codes.includes(errorCode(error) ?? '')) return null;
    throw error;
  };
}
