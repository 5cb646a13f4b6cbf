// This service has no tracing code: the demo starts it with `--import dubbo-trace/register`.
import { Dubbo, java } from 'apache-dubbo-consumer';
import express from 'express';
import pino from 'pino';
import { announce, HOST, registry } from '../environment';

interface OrderService {
  place(order: string, item: string): Promise<{ res: string; err: Error | null }>;
}

const log = pino({ name: 'gateway' }, pino.destination({ sync: true }));

const dubbo = new Dubbo<{ orders: OrderService }>({
  application: { name: 'gateway' },
  registry,
  services: {
    orders: () => ({
      dubboInterface: 'com.example.OrderService',
      timeout: 30_000,
      methods: { place: (order: string, item: string) => [java.String(order), java.String(item)] },
    }),
  },
} as never);

const app = express();

app.post('/orders/:order/:item', async (req, res) => {
  const { order, item } = req.params;
  log.info({ item, order }, 'order received');
  const { res: label, err } = await (dubbo.service.orders as OrderService).place(order, item);
  if (err) {
    log.error({ item, order }, `answering 502: ${err.message}`);
    res.status(502).send(err.message);
  } else {
    log.info({ order }, 'answering 200');
    res.send(label);
  }
});

const server = app.listen(0, HOST, () => announce(server.address()));
