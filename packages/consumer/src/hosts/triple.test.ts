import { describePairs, tripleConsumer, tripleProvider } from '@dubbo-trace/testing';

// The other combinations are in triple-pairs.apps.test.ts.
describePairs(tripleConsumer('bidiStream', 'gRPC'), [tripleProvider]);
