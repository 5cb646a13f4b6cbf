import {
  apacheDubboConsumer,
  apacheDubboJs,
  apacheDubboService,
  describePairs,
  dubbo2Js,
  dubboDirectlyInvoker,
  sofaProvider,
} from '@dubbo-trace/testing';

// The pairs that the quick tests leave out.
describePairs(apacheDubboConsumer, [sofaProvider]);
describePairs(dubboDirectlyInvoker, [apacheDubboService]);
describePairs(apacheDubboJs, [sofaProvider]);
describePairs(dubbo2Js, [apacheDubboService]);
