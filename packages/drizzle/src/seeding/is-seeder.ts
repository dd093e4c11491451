/**
 * Whether drizzle-seed made the current call of `callee`. It has no hook for a column, and asks what drizzle-kit
 * asks, so only the caller tells the two apart. Raw call sites are read, since a source map would hide the package.
 */
export function isSeeder(callee: (...args: never) => unknown): boolean {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const trace: { stack?: unknown } = {};
  try {
    Reflect.set(Error, 'stackTraceLimit', 1);
    Reflect.set(Error, 'prepareStackTrace', (_: unknown, [site]: { getFileName(): unknown }[]) =>
      site?.getFileName(),
    );
    Error.captureStackTrace?.(trace, callee);
    return /node_modules[\\/]drizzle-seed[\\/]/.test(String(trace.stack));
  } finally {
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
    Reflect.set(Error, 'prepareStackTrace', prepareStackTrace);
  }
}
