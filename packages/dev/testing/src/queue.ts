/** Runs one job at a time. As limiters do, it starts each from the end of the one before. */
export function createQueue(): <T>(job: () => Promise<T>) => Promise<T> {
  const jobs: (() => Promise<void>)[] = [];
  async function work(): Promise<void> {
    for (; jobs[0]; jobs.shift()) await jobs[0]();
  }
  return (job) =>
    new Promise((resolve, reject) => {
      if (jobs.push(() => job().then(resolve, reject)) === 1) void work();
    });
}
