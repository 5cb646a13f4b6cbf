import { startJava, type JavaService } from './java-service';

export interface Probe extends JavaService {
  /** Runs one of Scenarios.java under that id, or outside any trace. Gives its answer or error. */
  run(scenario: string, traceId?: string): Promise<unknown>;
}

/** A provider and consumer with the filter alone, and call records on. */
export async function startProbe(dubbo: string, ...without: RegExp[]): Promise<Probe> {
  const java = await startJava({
    build: `probe-${dubbo}`,
    main: 'com.example.probe.Probe',
    without,
    properties: {
      'dubbo.trace.call-records': 'true',
      'dubbo.application.serialize-check-status': 'DISABLE',
      ...(without.some((no) => no.test('slf4j-api')) && { 'dubbo.application.logger': 'jdk' }),
    },
  });
  let commands = 0;
  return {
    ...java,
    async run(scenario, traceId) {
      const id = ++commands;
      java.jvm.send({ id, traceId, scenario });
      const done = await java.jvm.until(() =>
        java.jvm.events<{ id: number; answer: unknown }>('answered').find((one) => one.id === id),
      );
      return done.answer;
    },
  };
}
