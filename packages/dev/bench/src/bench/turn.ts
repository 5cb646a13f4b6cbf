import { once } from 'node:events';

/**
 * Lets the other contenders have a go, and resolves when it is this one's turn again. A machine's
 * speed drifts within seconds, so only work that alternates faster than that can be compared.
 */
export async function turn(): Promise<void> {
  if (!process.send) return;
  process.send('waiting');
  await once(process, 'message');
}
