import { apacheDubboConsumer, describePairs, DUBBO2_PROVIDERS } from '@dubbo-trace/testing';

describePairs(apacheDubboConsumer, DUBBO2_PROVIDERS);
