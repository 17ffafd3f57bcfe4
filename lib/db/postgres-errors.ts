interface DatabaseError {
  code?: string;
  cause?: { originalCode?: string };
  meta?: { driverAdapterError?: DatabaseError };
}

/** The SQLSTATE of an error from the driver, whether or not Prisma has wrapped it. */
function sqlState(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  const { code, cause, meta } = error as DatabaseError;
  return meta?.driverAdapterError?.cause?.originalCode ?? cause?.originalCode ?? code;
}

export function isDeadlock(error: unknown): boolean {
  return sqlState(error) === '40P01';
}

export function isUniqueViolation(error: unknown): boolean {
  return sqlState(error) === '23505';
}
