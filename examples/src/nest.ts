import 'reflect-metadata';
import { Controller, Get, Inject, Injectable, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Traced } from 'dubbo-trace';
import { traceMiddleware } from 'dubbo-trace/http';
import { traceMixin } from 'dubbo-trace/pino';
import pino from 'pino';

const log = pino({ mixin: traceMixin() });

@Injectable()
class Reports {
  /** Joins the request's trace; run by a scheduler, it begins its own. */
  @Traced()
  async build(reason: string): Promise<string> {
    log.info(`report built ${reason}`);
    return 'done';
  }
}

@Controller()
class ReportsController {
  constructor(@Inject(Reports) private readonly reports: Reports) {}

  @Traced()
  @Get('report')
  report(): Promise<string> {
    return this.reports.build('on request');
  }
}

@Module({ controllers: [ReportsController], providers: [Reports] })
// eslint-disable-next-line @typescript-eslint/no-extraneous-class
class AppModule {}

async function main(): Promise<void> {
  const app = await NestFactory.create(AppModule, { logger: false });
  app.use(traceMiddleware());
  await app.listen(0, '127.0.0.1');

  const response = await fetch(`${await app.getUrl()}/report`, {
    headers: { 'x-trace-id': '100001' },
  });
  await response.text();
  await app.get(Reports).build('on schedule');
  await app.close();
}

void main();
