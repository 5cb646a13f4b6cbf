import {
  describePairs,
  ECHO_METHODS,
  TRIPLE_PROVIDERS,
  tripleConsumer,
  tripleProvider,
} from '@dubbo-trace/testing';

for (const method of ECHO_METHODS) {
  describePairs(tripleConsumer(method, 'gRPC'), TRIPLE_PROVIDERS);
  describePairs(tripleConsumer(method, 'HTTP'), [tripleProvider]);
}
