const START_TIMEOUT_MS = 300_000;

/**
 * Starts a resource before the tests of the enclosing `describe`, and closes it after them. The
 * result stands in for it, and can be used once it has started.
 */
export function forSuite<T extends { close(): unknown }>(start: () => Promise<T>): T {
  const resource = {} as T;
  let started: T | undefined;
  beforeAll(async () => {
    started = await start();
    Object.setPrototypeOf(resource, started);
  }, START_TIMEOUT_MS);
  afterAll(async () => void (await started?.close()));
  return resource;
}
