import { createServer } from 'node:http';
import { connect } from 'node:net';
import { listen } from '@dubbo-trace/testing/listen';
import { LOOPBACK } from '@dubbo-trace/testing/loopback';
import rTracer from 'cls-rtracer';
import express, { type RequestHandler } from 'express';
import { product } from '../../product';
import type { Case, Figure } from '../case';
import { callsPerSecond, traceIdOf } from '../measure';

const { getTraceId } = product('core');
const { traceMiddleware } = product('http');

const CONNECTIONS = 32;

/** The client is a bare socket, so that nearly all of the time is the server's. */
async function time(middleware: RequestHandler, read: () => unknown): Promise<Figure> {
  const app = express();
  app.use(middleware);
  app.get('/', async (_req, res) => {
    await Promise.resolve();
    res.end(`${read()}\0`);
  });
  // The connections are idle for as long as the other contenders warm up.
  const server = await listen(createServer({ keepAliveTimeout: 0 }, app));

  const lanes = Array.from({ length: CONNECTIONS }, () => {
    const socket = connect(server.port, LOOPBACK).setEncoding('latin1');
    let received = '';
    let answer: (response: string) => void;
    socket.on('data', (text: string) => {
      received += text;
      if (received.endsWith('\0')) answer(received);
    });
    const get = (id: string): Promise<string> =>
      new Promise((resolve) => {
        [received, answer] = ['', resolve];
        socket.write(`GET / HTTP/1.1\r\nhost: bench\r\naccept: */*\r\nx-trace-id: ${id}\r\n\r\n`);
      });
    return { socket, get };
  });
  const figure = await callsPerSecond(CONNECTIONS, async (n, lane) => {
    const id = traceIdOf(n);
    const response = await (lanes[lane] as (typeof lanes)[number]).get(id);
    return response.includes(`x-trace-id: ${id}`) && response.endsWith(`${id}\0`);
  });
  for (const { socket } of lanes) socket.destroy();
  await server.close();
  return figure;
}

const sameBehaviour = { useHeader: true, headerName: 'x-trace-id', echoHeader: true };

export const cases: Record<string, Case> = {
  express: {
    title: 'Express requests',
    unit: 'requests/s',
    contenders: {
      ours: () => time(traceMiddleware(), getTraceId),
      'cls-rtracer': () => time(rTracer.expressMiddleware(sameBehaviour), rTracer.id),
    },
  },
};
