import {
  apacheDubboJs,
  apacheDubboService,
  describePairs,
  dubbo2Js,
  sofaProvider,
} from '@dubbo-trace/testing';

// The other combinations are in dubbo-js-pairs.apps.test.ts.
describePairs(apacheDubboJs, [apacheDubboService]);
describePairs(dubbo2Js, [sofaProvider]);
