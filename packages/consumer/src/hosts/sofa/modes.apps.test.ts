import {
  apacheDubboConsumer,
  apacheDubboService,
  describePairs,
  sofaConsumer,
} from '@dubbo-trace/testing';
import { SOFA_1, SOFA_2 } from '@dubbo-trace/testing/hosts/sofa-modes';

// The pairs that the quick tests leave out.
for (const { consumer, provider } of [
  SOFA_1.dubbo,
  SOFA_1.bolt,
  SOFA_1.grpc,
  SOFA_1.protobuf,
  SOFA_2.protobuf,
]) {
  describePairs(consumer, [provider]);
}
describePairs(SOFA_1.dubbo.consumer, [apacheDubboService]);
describePairs(apacheDubboConsumer, [SOFA_1.dubbo.provider]);
describePairs(sofaConsumer, [SOFA_1.dubbo.provider]);
