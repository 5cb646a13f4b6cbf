import { getTraceId, RpcContext, withTrace } from '@dubbo-trace/core';
import {
  closeAfterTest,
  createGrpcClient,
  describePairs,
  grpcConsumer,
  grpcDefinition,
  grpcProvider,
  pairOf,
} from '@dubbo-trace/testing';
import { grpcClientInterceptor } from '..';

// The other combinations are in grpc-js-pairs.apps.test.ts.
describePairs(grpcConsumer('bidiStream'), [grpcProvider]);

test("callbacks and stream events have their caller's context, not the connection's", async () => {
  const { port } = await pairOf(grpcConsumer('echo'), grpcProvider).serve(async (input) => {
    RpcContext.getServerContext().setAttachment('result', input);
    return input;
  });
  const client = closeAfterTest(createGrpcClient(port, [grpcClientInterceptor()]));
  const argumentsOf = ({ path, requestSerialize, responseDeserialize }) => [
    path,
    requestSerialize,
    responseDeserialize,
    { value: 'x' },
  ];
  const unary = () =>
    new Promise((resolve) =>
      client.makeUnaryRequest(...argumentsOf(grpcDefinition.echo), () =>
        resolve([getTraceId(), RpcContext.getServerContext().getAttachment('result')]),
      ),
    );
  const stream = () =>
    new Promise((resolve) => {
      const ids = [];
      const call = client.makeServerStreamRequest(...argumentsOf(grpcDefinition.serverStream));
      call
        .on('data', () => ids.push(getTraceId()))
        .on('end', () => resolve([...ids, getTraceId()]));
    });
  expect(await withTrace({ traceId: 'first' }, unary)).toEqual(['first', 'x']);
  expect(await withTrace({ traceId: 'second' }, unary)).toEqual(['second', 'x']);
  expect(await withTrace({ traceId: 'third' }, stream)).toEqual(['third', 'third', 'third']);
  expect(await unary()).toEqual([undefined, undefined]);
});
