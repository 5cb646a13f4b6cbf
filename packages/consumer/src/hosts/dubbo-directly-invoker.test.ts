import { describePairs, DUBBO2_PROVIDERS, dubboDirectlyInvoker } from '@dubbo-trace/testing';

describePairs(dubboDirectlyInvoker, DUBBO2_PROVIDERS);
