import { createServer } from 'node:net';
import { traceProvider, traceTriple } from '.';

test('an unknown server is refused, with the supported hosts and the host-neutral filter', () => {
  expect(() => traceProvider(createServer())).toThrow(
    /apache-dubbo-service.*sofa-rpc-node.*providerFilter\(\)/,
  );
});

test('a host without a private member that we rely on is refused by its name', () => {
  const method = () => undefined;
  expect(() => traceProvider({ addService: method, publish: method, on: method })).toThrow(
    'sofa-rpc-node has no "_handleRequest"',
  );
});

test('traceTriple, given a handler in place of the adapter, says how to call it', () => {
  expect(() => traceTriple(() => undefined)({ url: '/' })).toThrow(
    'traceTriple(dubboNodeAdapter)({ routes })',
  );
});
