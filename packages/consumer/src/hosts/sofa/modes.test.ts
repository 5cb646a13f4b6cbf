import { describePairs } from '@dubbo-trace/testing';
import { SOFA_2 } from '@dubbo-trace/testing/hosts/sofa-modes';

for (const { consumer, provider } of [SOFA_2.bolt, SOFA_2.grpc]) {
  describePairs(consumer, [provider]);
}
