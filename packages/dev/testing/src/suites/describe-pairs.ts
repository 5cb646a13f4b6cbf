import type { ConsumerHost, ProviderHost } from '../hosts/host';
import { attachmentSuite } from './attachment-suite';
import { deadlineSuite } from './deadline-suite';
import { differentialSuite } from './differential-suite';
import { failureSuite } from './failure-suite';
import { idSuite } from './id-suite';
import { middlewareSuite } from './middleware-suite';
import { oneHopSuite } from './one-hop-suite';
import { outcomeSuite } from './outcome-suite';
import { pairOf } from './pair';
import { paramSuite } from './param-suite';
import { recordSuite } from './record-suite';
import { responseSuite } from './response-suite';
import { setUpSuite } from './set-up-suite';

/** Runs every behaviour suite with `consumer` against each of `providers`, over real sockets. */
export function describePairs(consumer: ConsumerHost, providers: readonly ProviderHost[]): void {
  for (const provider of providers) {
    describe(`${consumer.name} calling ${provider.name}`, () => {
      const pair = pairOf(consumer, provider);
      idSuite(pair);
      failureSuite(pair);
      attachmentSuite(pair);
      if (provider.replies !== 'never') responseSuite(pair);
      if (consumer.hasMiddleware) middlewareSuite(pair);
      oneHopSuite(pair);
      paramSuite(pair);
      deadlineSuite(pair);
      recordSuite(pair);
      outcomeSuite(pair);
      setUpSuite(pair);
      differentialSuite(pair);
    });
  }
}
