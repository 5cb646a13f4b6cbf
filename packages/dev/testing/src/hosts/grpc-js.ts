import { MethodKind, StringValue } from '@bufbuild/protobuf';
import * as grpc from '@grpc/grpc-js';
import type { Listening } from '../listen';
import { LOOPBACK } from '../loopback';
import { ECHO_METHODS, echoProto, type EchoMethod } from './echo-proto';
import { offered, SERVICE, type ConsumerHost, type ConsumerSetup, type ProviderHost } from './host';
import { setUp } from './set-up';
import { TRIPLE_ROUTE } from './triple';

const serialize = (value: string): Buffer => Buffer.from(new StringValue({ value }).toBinary());
// grpc-js takes an empty string for the end of a stream, so messages are objects.
type Message = { value: string };
const write = ({ value }: Message): Buffer => serialize(value);
const read = (bytes: Buffer): Message => StringValue.fromBinary(bytes);

export const grpcDefinition = Object.fromEntries(
  ECHO_METHODS.map((name) => {
    const { kind } = echoProto.methods[name];
    const definition: grpc.MethodDefinition<Message, Message> = {
      path: `/${SERVICE}/${name}`,
      requestStream: kind === MethodKind.ClientStreaming || kind === MethodKind.BiDiStreaming,
      responseStream: kind === MethodKind.ServerStreaming || kind === MethodKind.BiDiStreaming,
      requestSerialize: write,
      requestDeserialize: read,
      responseSerialize: write,
      responseDeserialize: read,
    };
    return [name, definition];
  }),
) as Record<EchoMethod, grpc.MethodDefinition<Message, Message>>;

type Callback = grpc.sendUnaryData<Message>;
type Writable = { write(m: Message): void; end(): void; emit(e: 'error', error: unknown): void };

export async function listenGrpc(server: grpc.Server, port = 0): Promise<Listening> {
  const bound = await new Promise<number>((resolve, reject) =>
    server.bindAsync(`${LOOPBACK}:${port}`, grpc.ServerCredentials.createInsecure(), (error, p) =>
      error ? reject(error) : resolve(p),
    ),
  );
  return { port: bound, close: async () => server.forceShutdown() };
}

export const grpcProvider: ProviderHost = {
  name: '@grpc/grpc-js',
  hearsOfTimeouts: true,
  start({ handler, installs, port, lacks }) {
    const answer = (input: string, done: Callback): void => {
      handler(input).then(
        (value) => done(null, { value }),
        (error: Error) => done({ code: grpc.status.ABORTED, details: error.message }),
      );
    };
    const endWith =
      (call: Writable): Callback =>
      (error, message) => {
        if (error) return call.emit('error', error);
        call.write(message as Message);
        call.end();
      };
    const server = new grpc.Server({
      interceptors: setUp.grpcServerInterceptors(installs),
    });
    // Streams are handled in event listeners and write callbacks, where a context is easily lost.
    const { service, methods } = offered(lacks, {
      echo: (call: grpc.ServerUnaryCall<Message, Message>, done: Callback) =>
        answer(call.request.value, done),
      serverStream: (call: grpc.ServerWritableStream<Message, Message>) =>
        call.write({ value: 'first' }, () => answer(call.request.value, endWith(call))),
      clientStream(call: grpc.ServerReadableStream<Message, Message>, done: Callback) {
        let last = '';
        call.on('data', ({ value }: Message) => (last = value)).on('end', () => answer(last, done));
      },
      bidiStream: (call: grpc.ServerDuplexStream<Message, Message>) =>
        call.on('data', ({ value }: Message) => answer(value, endWith(call))),
    });
    if (service === SERVICE) server.addService(grpcDefinition, methods);
    // An interceptor cannot reach a server that has had no call.
    else setUp.provider(server, installs);
    return listenGrpc(server, port);
  },
};

export function createGrpcClient(port: number, interceptors: grpc.Interceptor[]): grpc.Client {
  return new grpc.Client(`${LOOPBACK}:${port}`, grpc.credentials.createInsecure(), {
    interceptors,
    'grpc.enable_http_proxy': 0,
    'grpc.use_local_subchannel_pool': 1,
    'grpc.initial_reconnect_backoff_ms': 20,
  });
}

/** Goes on with a copy of the metadata, as many interceptors do. */
const interceptorOf =
  (middleware: NonNullable<ConsumerSetup['middleware']>): grpc.Interceptor =>
  (options, nextCall) =>
    new grpc.InterceptingCall(nextCall(options), {
      start: (metadata, listener, next) => middleware(async () => next(metadata.clone(), listener)),
    });

export const grpcConsumer = (method: EchoMethod): ConsumerHost => ({
  name: `@grpc/grpc-js ${method}`,
  method,
  hasMiddleware: true,
  connect({ port, installs, timeoutMs, attachments, middleware }) {
    const interceptors: grpc.Interceptor[] = setUp.grpcClientInterceptors(installs);
    if (middleware) interceptors.push(interceptorOf(middleware));
    const client = createGrpcClient(port, interceptors);
    const metadata = grpc.Metadata.fromHttp2Headers({ ...TRIPLE_ROUTE, ...attachments });
    const { path } = grpcDefinition[method];

    const echo = (value: string): Promise<string> =>
      new Promise((resolve, reject) => {
        const options = { deadline: Date.now() + timeoutMs };
        const done: grpc.requestCallback<Message> = (error, message) =>
          error ? reject(error) : resolve((message as Message).value);
        const drain = (stream: grpc.ClientReadableStream<Message>): void => {
          let last = '';
          stream.on('data', (message: Message) => (last = message.value));
          stream.on('error', reject).on('end', () => resolve(last));
        };
        if (method === 'echo') {
          client.makeUnaryRequest(path, write, read, { value }, metadata, options, done);
        } else if (method === 'serverStream') {
          drain(client.makeServerStreamRequest(path, write, read, { value }, metadata, options));
        } else if (method === 'clientStream') {
          client.makeClientStreamRequest(path, write, read, metadata, options, done).end({ value });
        } else {
          drain(client.makeBidiStreamRequest(path, write, read, metadata, options).end({ value }));
        }
      });
    return { echo, close: () => client.close() };
  },
});
