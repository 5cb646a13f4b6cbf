import { diag } from '@opentelemetry/api';

/** Samplers, processors and propagators are the user's code, and must not fail a call. */
export function guard<T>(fn: () => T): T | undefined {
  try {
    return fn();
  } catch (error) {
    diag.error('dubbo-trace: the OpenTelemetry SDK threw, and the call went on', error);
    return undefined;
  }
}
