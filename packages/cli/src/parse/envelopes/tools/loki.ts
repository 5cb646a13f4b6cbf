import { isObject, parseObject, textAt, type JsonObject } from '../../json';
import { toId } from '../../ids';
import { toLevel } from '../../level';
import type { Label } from '../../line';
import { ifTelling } from '../../services';
import type { Envelope, Samples } from '../envelope';
import { ISO, json, podOf, ZONE } from '../parts';

/** logcli pads its labels, and leaves out those that all lines share. */
const LOGCLI = new RegExp(
  String.raw`^(?<time>${ISO}(?:\.\d+)?${ZONE}) (?<stream>\{(?:\w+="(?:[^"\\]|\\.)*"(?:, )?)*\})(?: +(?=[^ ])(?!at )| |$)`,
);
/** Grafana's text download. Older versions have only one of the two times. */
const GRAFANA = new RegExp(String.raw`^\d{13}\t(?<time>${ISO}\.\d{3}Z)\t`);

function labelOf(labels: JsonObject): Label {
  const pod = textAt(labels, 'pod', 'k8s_pod_name', 'pod_name');
  const container = textAt(labels, 'container', 'container_name', 'k8s_container_name');
  const names = ['service_name', 'service', 'app', 'application', 'compose_service'].map((name) =>
    textAt(labels, name),
  );
  return {
    service: names.find((name) => ifTelling(name) && name !== 'unknown_service'),
    container: pod && container ? `${pod}/${container}` : (pod ?? container),
    file: textAt(labels, 'filename'),
    group: textAt(labels, 'job')?.replace(/.*\//, ''),
    id: toId(textAt(labels, 'trace_id', 'traceId', 'traceID')),
    // Loki's own guess, `detected_level`, takes a stack's line for an error.
    level: toLevel(textAt(labels, 'level', 'severity_text')),
  };
}

/** `{app="shop"}`, or the same as JSON. */
const labelIn = (labels: string): Label =>
  labelOf(
    Object.fromEntries(
      Array.from(labels.matchAll(/(\w+)(?:=|":)"([^"]*)"/g), (pair) => pair.slice(1)),
    ),
  );

/** Loki's API, logcli and Grafana's downloads. */
export const loki: Envelope = {
  prefixes: [
    { pattern: LOGCLI, label: ({ stream = '' }) => labelIn(stream) },
    { pattern: GRAFANA },
  ],
  chatter: /^(?:Common labels|Line limit|Total bytes processed): ["{\d]/,
  labelOfAll(head) {
    const [, labels] = /^(?:.*\r?\n){0,4}?Common labels: (\{.*)/.exec(head) ?? [];
    return labels ? labelIn(labels) : undefined;
  },
  shipper: {
    marks: ['line', 'Line'],
    confirm: (row) =>
      ('timestamp' in row || 'Time' in row || 'tsNs' in row) &&
      ('Line' in row || !('msg' in row || 'message' in row)) &&
      typeof (row.line ?? row.Line) === 'string',
    textOf: (row) => textAt(row, 'line', 'Line') ?? '',
    time: ['tsNs', 'timestamp', 'Date', 'Time'],
    stream: ['fields.stream', 'labels.stream', 'stream'],
    // A CSV has the labels as columns, or as JSON in one.
    label: (row) =>
      labelOf({
        ...row,
        ...[row.fields, row.labels, parseObject(textAt(row, 'labels') ?? '')].find(isObject),
      }),
  },
  listing: {
    mark: /"values"\s*:\s*\[\s*\[\s*"\d{19}"/,
    rowOf(item, list, [result]) {
      if (list !== 'values' || !Array.isArray(item) || !isObject(result?.stream)) return undefined;
      const [timestamp, line, metadata] = item as unknown[];
      return { timestamp, line, labels: { ...result.stream, ...(isObject(metadata) && metadata) } };
    },
  },
};

export const samples: Samples = {
  logcli: {
    wrap: (line, app, time) => `${time.slice(0, 19)}Z {app="${app}", env="prod"} ${line}`,
    names: true,
    joins: true,
  },
  'logcli -o jsonl': {
    wrap: (line, app, timestamp) => json({ labels: { app }, line, timestamp }),
    names: true,
    dates: true,
    joins: true,
  },
  "Grafana's text": {
    wrap: (line, _, time) => `${Date.parse(time)}\t${time}\t${line}`,
    dates: true,
    joins: true,
  },
  "Grafana's JSON": {
    wrap: (line, service, time) =>
      json({
        line,
        timestamp: `${Date.parse(time)}000000`,
        fields: { pod: podOf(service), container: 'app' },
      }),
    names: true,
    dates: true,
    joins: true,
  },
};
