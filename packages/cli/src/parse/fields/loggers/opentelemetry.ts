import { isObject, numberAt } from '../../json';
import type { Logger, Samples } from '../logger';
import { DT, MILLIS, SP, UTC } from '../sample-values';

const FIELDS_WITH_COLONS = /(?:trace|span)_(?:id|flags): [\da-f]*(?= )/;
const SEVERITY_NUMBERS = ['severityNumber', 'severity_number', 'SeverityNumber', 'severity.number'];

/** Its log record, as OTLP and the exporters for Elasticsearch and OpenSearch spell it. */
export const opentelemetry: Logger = {
  headerParts: [FIELDS_WITH_COLONS],
  serviceInHeader: /resource\.service\.name=(?!unknown_service)(?<service>[\w.-]+)/,
  idLabel: /traceparent|otel_?trace_?id/,
  idShape: /00-[\da-f]{32}-[\da-f]{16}-[\da-f]{2}/,
  // A traceparent, or a number as Python's SDK prints it.
  context: /^(?:00-(?=.{33}[\da-f]{16}-[\da-f]{2}$)|0x(?=.{32}$))(?<id>[\da-f]{32})(?:-|$)/,
  joined: { before: /\b(?:00-|0x)/ },
  failure: /[Ss]everity\W{0,6}_?[Nn]umber\W{1,6}(?:1[7-9]|2[0-4])\b/,
  names: {
    time: [
      'timeUnixNano',
      'observedTimeUnixNano',
      'observedTimestamp',
      'observed_timestamp',
      'observedTime',
    ],
    level: ['severityText', 'severity_text', 'SeverityText', 'severity.text'],
    message: ['body', 'Body', 'body.text', 'body_text', 'body.stringValue'],
    service: [
      'resource.attributes.service.name',
      'resource.service.name',
      'Resource.service.name',
      'resources.service.name',
      'otelServiceName',
    ],
    stack: ['exception.stacktrace', 'exception@stacktrace'],
    logger: ['scope.name', 'instrumentationScope.name', 'Scope.name'],
    thread: ['thread.name'],
    id: ['TraceId', 'traceparent', 'spanContext.traceId'],
    scope: ['attributes', 'Attributes', 'log.attributes'],
    routine: [
      ...SEVERITY_NUMBERS,
      ...[
        'severity.*',
        'body.*',
        'resource.*',
        'Resource.*',
        'resources.*',
        'scope.*',
        'Scope.*',
        'instrumentationScope.*',
      ],
      ...[
        'SpanId',
        'trace_flags',
        'traceFlags',
        'TraceFlags',
        'flags',
        'schemaUrl',
        'droppedAttributesCount',
        'dropped_attributes_count',
      ],
      ...[
        'exception.type',
        'exception.message',
        'exception@type',
        'exception@message',
        'thread.id',
        'data_stream.*',
      ],
    ],
  },
  respell(json) {
    // Elasticsearch's exporter writes milliseconds, a dot, and nanoseconds with no padding.
    const millis =
      isObject(json.body) && /^(\d{13})\.\d+$/.exec(String(numberAt(json, '@timestamp')));
    return millis ? { ...json, '@timestamp': millis[1] } : undefined;
  },
  amend(fields, json) {
    if (!json || fields.level) return;
    const number = SEVERITY_NUMBERS.map((name) => numberAt(json, name)).find((n) => n >= 1);
    if (number)
      fields.level = (['TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'FATAL'] as const)[
        (number - 1) >> 2
      ];
  },
};

export const samples: Samples = {
  text: {
    'its MDC': [`${DT}.120 trace_id=@ span_id=${SP} trace_flags=01  INFO paid`],
    colons: [`${DT}.120 INFO a.Pay trace_id: @ span_id: ${SP} trace_flags: 01 - paid`],
    traceparent: [`${DT}.120 INFO [traceparent=00-@-${SP}-01] a.Pay - paid`],
    'a traceparent with no label': [`${DT}.120 INFO [00-@-${SP}-01] a.Pay - paid`],
    "Python's pattern": [
      `${DT},120 INFO [a.pay] [pay.py:7] [trace_id=0x@ span_id=0x${SP} resource.service.name=pay] - paid`,
      { service: 'pay' },
    ],
  },
  structured: {
    OTLP: [
      `{"timeUnixNano":"${MILLIS}000000","severityText":"INFO","body":{"stringValue":"paid"},"traceId":"@"}`,
    ],
    "Elasticsearch's otel mode": [
      `{"@timestamp":"${MILLIS}.999","severity_text":"INFO","severity_number":9,"trace_id":"@","attributes":{"exception.stacktrace":"E: no"},"resource":{"attributes":{"service.name":"pay"}},"scope":{"name":"a.Pay"},"body":{"text":"paid"}}`,
      { service: 'pay', message: 'paid\nE: no' },
    ],
    "Elasticsearch's plain mode": [
      `{"@timestamp":"${UTC}.120Z","SeverityText":"INFO","TraceId":"@","Body":"paid","Resource":{"service":{"name":"pay"}},"Attributes":{"exception":{"stacktrace":"E: no"}}}`,
      { service: 'pay', message: 'paid\nE: no' },
    ],
    OpenSearch: [
      `{"@timestamp":"${UTC}.120Z","severity":{"number":17},"traceId":"@","body":"paid","resource":{"service.name":"pay"}}`,
      { service: 'pay', level: 'ERROR' },
    ],
    'Data Prepper': [
      `{"time":"${UTC}.120Z","severityText":"INFO","traceId":"@","body":"paid","serviceName":"pay","log.attributes.exception@stacktrace":"E: no"}`,
      { service: 'pay', message: 'paid\nE: no' },
    ],
  },
};
