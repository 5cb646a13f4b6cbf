import { isObject, textAt, type JsonObject } from '../../json';
import type { Envelope, Samples } from '../envelope';
import { json } from '../parts';

const inAttributes = (name: string): string[] =>
  ['resource.attributes', 'resource', 'Resource', 'attributes', 'Attributes'].map(
    (scope) => `${scope}.${name}`,
  );
const POD = inAttributes('k8s.pod.name');
const FILE = [...inAttributes('log.file.path'), ...inAttributes('log.file.name')];

/** OTLP writes attributes as a list, and each value in an object that names its type. */
const attributesOf = (holder: unknown): JsonObject => {
  const list: unknown[] =
    isObject(holder) && Array.isArray(holder.attributes) ? holder.attributes : [];
  return Object.fromEntries(
    list
      .filter(isObject)
      .map((pair) => [
        textAt(pair, 'key'),
        isObject(pair.value) ? Object.values(pair.value)[0] : pair.value,
      ]),
  );
};

/** The OpenTelemetry Collector: lines that it read from files, and OTLP's JSON. */
export const otelCollector: Envelope = {
  shipper: {
    marks: [...POD, ...FILE],
    pod: POD,
    container: inAttributes('k8s.container.name'),
    file: FILE,
  },
  listing: {
    mark: /"resourceLogs"/,
    rowOf(item, list, [scoped, resourced]) {
      if (list !== 'logRecords' || !isObject(item)) return undefined;
      return {
        ...item,
        attributes: attributesOf(item),
        scope: scoped?.scope,
        resource: attributesOf(resourced?.resource),
      };
    },
  },
};

export const samples: Samples = {
  filelog: {
    wrap: (body, service, time) =>
      json({ '@timestamp': time, body, attributes: { 'log.file.name': `${service}.log` } }),
    names: true,
    dates: true,
    joins: true,
  },
};
