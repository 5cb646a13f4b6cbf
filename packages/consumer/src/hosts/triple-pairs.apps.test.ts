import {
  describePairs,
  ECHO_METHODS,
  TRIPLE_PROVIDERS,
  tripleConsumer,
  tripleProvider,
} from '@dubbo-trace/testing';
import { fastifyTripleProvider } from '@dubbo-trace/testing/hosts/triple-fastify';

for (const method of ECHO_METHODS) describePairs(tripleConsumer(method, 'gRPC'), TRIPLE_PROVIDERS);

// Here trailers travel as prefixed headers on unary calls, and in the last message on streams.
for (const method of ['echo', 'bidiStream'])
  describePairs(tripleConsumer(method, 'HTTP'), [tripleProvider]);

describePairs(tripleConsumer('echo', 'HTTP'), [fastifyTripleProvider]);
describePairs(tripleConsumer('bidiStream', 'gRPC'), [fastifyTripleProvider]);
