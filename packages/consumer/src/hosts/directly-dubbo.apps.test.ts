import { describePairs, DIRECTLY_DUBBOS, DUBBO2_PROVIDERS } from '@dubbo-trace/testing';

for (const consumer of DIRECTLY_DUBBOS) describePairs(consumer, DUBBO2_PROVIDERS);
