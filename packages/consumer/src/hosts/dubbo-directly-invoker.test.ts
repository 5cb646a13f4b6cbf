import { describePairs, dubboDirectlyInvoker, sofaProvider } from '@dubbo-trace/testing';

describePairs(dubboDirectlyInvoker, [sofaProvider]);
