const API = Symbol.for('opentelemetry.js.api.1');
const SUPPRESSED = Symbol.for('OpenTelemetry SDK Context Key SUPPRESS_TRACING');

interface Api {
  readonly context?: { active(): { getValue(key: symbol): unknown } };
}

/** Whether OpenTelemetry is exporting. Tracing that call would make more for it to export. */
export const isTelemetry = (): boolean =>
  (globalThis as { [API]?: Api })[API]?.context?.active().getValue(SUPPRESSED) === true;
