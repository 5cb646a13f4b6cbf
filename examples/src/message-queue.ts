import { defineParam, extract, inject, withTrace } from 'dubbo-trace';
import { traceMixin } from 'dubbo-trace/pino';
import pino from 'pino';

interface Message {
  readonly body: string;
  readonly headers: Record<string, string>;
}

const log = pino({ mixin: traceMixin() });
const tenant = defineParam('tenant');
const tracing = { forward: [tenant] };

// Stands in for Kafka, RocketMQ or RabbitMQ: all that matters is that messages have headers.
const broker: string[] = [];

function publish(body: string): void {
  const message: Message = { body, headers: inject({}) };
  broker.push(JSON.stringify(message));
}

function consume({ body, headers }: Message): void {
  extract(headers, () => log.info({ tenant: tenant.get() }, body), tracing);
}

withTrace({ traceId: '100001' }, () => {
  tenant.set('北京');
  publish('order placed');
});
withTrace({ traceId: '100002' }, () => publish('order cancelled'));

for (const stored of broker) consume(JSON.parse(stored) as Message);
