import { setTimeout as sleep } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const PATIENCE_MS = 5000;

/**
 * Runs `work` and then `release`, also when a signal comes first. The process then ends by that
 * signal, as its shell expects. A second one ends it at once.
 */
export async function releasing(
  work: (interrupted: AbortSignal) => Promise<void>,
  release: () => Promise<void>,
): Promise<void> {
  const interruption = new AbortController();
  let ending: Promise<void> | undefined;
  const stopListening = (): void => SIGNALS.forEach((signal) => process.off(signal, end));
  const end = (signal: NodeJS.Signals): void => {
    stopListening();
    interruption.abort();
    ending = Promise.race([release(), sleep(PATIENCE_MS)]).then(
      () => void process.kill(process.pid, signal),
    );
  };
  SIGNALS.forEach((signal) => process.on(signal, end));
  try {
    await work(interruption.signal);
  } finally {
    if (!ending) await release();
    await ending;
    stopListening();
  }
}
