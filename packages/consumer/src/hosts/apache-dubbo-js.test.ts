import { apacheDubboJs, describePairs, dubbo2Js, DUBBO2_PROVIDERS } from '@dubbo-trace/testing';

describePairs(apacheDubboJs, DUBBO2_PROVIDERS);
describePairs(dubbo2Js, DUBBO2_PROVIDERS);
