import { describePairs, DUBBO2_PROVIDERS, sofaConsumer } from '@dubbo-trace/testing';

describePairs(sofaConsumer, DUBBO2_PROVIDERS);
