import { once } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import * as http2 from 'node:http2';
import { connect, type Server } from 'node:net';
import { runOutsideTrace } from '@dubbo-trace/core/internal';
import { manage } from '../listen';
import { LOOPBACK } from '../loopback';
import { gate, type Gate } from '../recorders';
import { describeCallbacks, type CallbackRig, type Probe } from './callback-suite';

export interface HttpProbe {
  /** Call this from each of the framework's hooks. */
  at(place: string, req: IncomingMessage): void;
  /** Reads the body, and settles when the response may begin. The handler waits for it. */
  read(req: IncomingMessage, res: ServerResponse): Promise<void>;
  /** Answers through Node's own response. */
  write(req: IncomingMessage, res: ServerResponse): void;
  /** A body for the framework to stream. */
  chunks(req: IncomingMessage): AsyncGenerator<Buffer>;
}

/** An app that answers `POST /` with `read`, and then with `write` or `chunks`. */
export interface HttpCallbackHost {
  readonly name: string;
  readonly http2?: boolean;
  readonly answers: 'write' | 'chunks';
  /** The places given to `at`. */
  readonly own?: readonly string[];
  /** Gives a server that is listening on loopback. */
  start(probe: HttpProbe): Promise<Server>;
}

interface Client {
  /** Sends the head and a first chunk, and gives the way to send the rest. */
  begin(id: string): () => void;
  close(): Promise<unknown>;
}

function http1Client(port: number): Client {
  const socket = connect(port, LOOPBACK).setNoDelay().resume();
  return {
    begin(id) {
      const headers = `x-trace-id: ${id}\r\ncontent-type: a/b\r\ntransfer-encoding: chunked`;
      socket.write(`POST / HTTP/1.1\r\nhost: x\r\n${headers}\r\n\r\n1\r\na\r\n`);
      return () => socket.write('1\r\nb\r\n0\r\n\r\n');
    },
    close: () => once(socket.end(), 'close'),
  };
}

function http2Client(port: number): Client {
  const session = http2.connect(`http://${LOOPBACK}:${port}`);
  return {
    begin(id) {
      const headers = { ':method': 'POST', 'x-trace-id': id, 'content-type': 'a/b' };
      const stream = session.request(headers).resume();
      stream.write('a');
      return () => stream.end('b');
    },
    close: () => new Promise<void>((resolve) => session.close(resolve)),
  };
}

const CHUNK = Buffer.alloc(100_000);
const ownerOf = (req: IncomingMessage): string => String(req.headers['x-trace-id']);

async function startRig(host: HttpCallbackHost, probe: Probe): Promise<CallbackRig> {
  const calls = new Map<string, Record<'begun' | 'mayAnswer' | 'closed', Gate>>();
  let waiting: Gate[] = [];
  const at: HttpProbe['at'] = (place, req) => probe.own(place, ownerOf(req));

  async function read(req: IncomingMessage, res: ServerResponse): Promise<void> {
    const call = calls.get(ownerOf(req));
    if (!call) throw new Error('The request is not one of ours.');
    at('handler', req);
    for (const event of ['finish', 'close']) res.on(event, () => at(`response ${event}`, req));
    res.on('close', call.closed.open);
    if ('stream' in req) (req.stream as Server).on('close', () => at('stream close', req));
    req.on('data', () => at('request data', req)).on('data', call.begun.open);
    await new Promise<void>((resolve) => req.on('end', () => resolve(at('request end', req))));
    // The last request answers first, so that its output has to wait for all the others'.
    waiting.unshift(call.mayAnswer);
    if (waiting.length === calls.size) for (const { open } of waiting) open();
    await call.mayAnswer.opened;
  }

  function write(req: IncomingMessage, res: ServerResponse): void {
    res.writeContinue(() => at('continue callback', req));
    // Node's types leave this method's callback out.
    if (!host.http2)
      Reflect.apply(res.writeProcessing, res, [() => at('processing callback', req)]);
    res.writeEarlyHints({ link: '</a>; rel=preload' }, () => at('hints callback', req));
    res.write(CHUNK, () => at('write callback', req));
    res.write(CHUNK, 'binary', () => at('second write callback', req));
    res.once('drain', () => {
      at('drain', req);
      res.end(() => at('end callback', req));
    });
  }

  async function* chunks(req: IncomingMessage): AsyncGenerator<Buffer> {
    for (const place of ['first chunk', 'later chunk', 'later chunk', 'last chunk']) {
      at(place, req);
      yield CHUNK;
    }
  }

  const server = await host.start({ at, read, write, chunks });
  const listening = manage(server);
  let connectionClosed: Promise<unknown> | undefined;
  server.on(host.http2 ? 'session' : 'connection', (connection: Server) => {
    connection.on('close', () => probe.shared('connection close'));
    connectionClosed = once(connection, 'close');
  });

  let client: Client | undefined;
  let sent: Promise<unknown> = Promise.resolve();
  async function call(owner: string): Promise<void> {
    const gates = { begun: gate(), mayAnswer: gate(), closed: gate() };
    calls.set(owner, gates);
    sent = sent.then(async () => {
      client ??= (host.http2 ? http2Client : http1Client)(listening.port);
      const finish = client.begin(owner);
      await gates.begun.opened;
      finish();
    });
    await gates.closed.opened;
    calls.delete(owner);
    waiting = [];
  }
  async function disconnect(): Promise<void> {
    await Promise.all([client?.close(), connectionClosed]);
    client = undefined;
  }
  return {
    call: (owner) => runOutsideTrace(() => call(owner)),
    disconnect,
    close: () => disconnect().then(listening.close),
  };
}

const EVERY_REQUEST = ['handler', 'request data', 'request end', 'response finish'];
const ANSWERS = {
  write: ['write callback', 'second write callback', 'drain', 'end callback'],
  chunks: ['first chunk', 'later chunk', 'last chunk'],
};

/** The callback suite for an HTTP edge: all requests share one connection, with streamed bodies. */
export function describeHttpCallbacks(host: HttpCallbackHost): void {
  const byProtocol = host.http2
    ? ['stream close']
    : host.answers === 'write'
      ? ['continue callback', 'processing callback', 'hints callback']
      : [];
  describeCallbacks({
    name: host.name,
    own: [...EVERY_REQUEST, ...ANSWERS[host.answers], ...byProtocol, ...(host.own ?? [])],
    shared: ['connection close'],
    start: (probe) => startRig(host, probe),
  });
}
