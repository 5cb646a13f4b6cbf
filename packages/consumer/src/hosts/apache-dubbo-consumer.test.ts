import { apacheDubboConsumer, apacheDubboService, describePairs } from '@dubbo-trace/testing';

describePairs(apacheDubboConsumer, [apacheDubboService]);
