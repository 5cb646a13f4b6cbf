import { isObject, jsonText, numberAt, textAt, type JsonObject } from '../../json';
import type { Envelope, Samples } from '../envelope';
import { json } from '../parts';

/** A search for `fields`, as Kibana's, gives each value in a list, and once more as a keyword. */
const fromFields = (fields: JsonObject): JsonObject =>
  Object.fromEntries(
    Object.entries(fields)
      .filter(([name]) => !name.endsWith('.keyword'))
      .map(([name, value]) => [
        name,
        Array.isArray(value) && value.length === 1 ? value[0] : value,
      ]),
  );

/** A hit of Elasticsearch or OpenSearch, and a row of Kibana's CSV. */
export const elasticsearch: Envelope = {
  shipper: {
    marks: ['_index', '_source', '_id'],
    confirm: (hit) => '_index' in hit || '_source' in hit || '@timestamp' in hit,
    own: ['_index', '_id', '_score', '_type', '_ignored', '_version', '*.keyword'],
    textOf({ _source: source, fields }) {
      const document = source ?? (isObject(fields) ? fromFields(fields) : undefined);
      return isObject(document)
        ? jsonText(document)
        : typeof source === 'string'
          ? source
          : undefined;
    },
    label: (hit) => ({ group: textAt(hit, '_index')?.replace(/^\.ds-|-[\d.-]+$/g, '') }),
  },
  listing: {
    mark: /"hits"\s*:\s*\[\s*\{\s*"_|"columns"\s*:\s*\[[^\]]*"@timestamp"/,
    rowOf(item, list, [answer]) {
      // ES|QL and SQL answer with a table.
      if (Array.isArray(item) && Array.isArray(answer?.columns) && /^(?:values|rows)$/.test(list)) {
        const names = answer.columns.filter(isObject).map(({ name }) => String(name));
        const cells = names.map((name, at) => [name, item[at]]);
        return fromFields(Object.fromEntries(cells.filter(([, value]) => value !== null)));
      }
      const isHit = list === 'hits' && isObject(item) && ('_index' in item || '_source' in item);
      return isHit ? item : undefined;
    },
    remarkOn(answer, rows) {
      const total = numberAt(answer, 'hits.total.value') || numberAt(answer, 'hits.total');
      if (total > rows)
        return `holds ${rows} of its search's ${total} hits; give the cluster's URL to search them all`;
      const isPartial = answer.timed_out === true || numberAt(answer, '_shards.failed') > 0;
      return isPartial
        ? 'its search timed out or failed on some shards, so records may be missing'
        : undefined;
    },
  },
};

export const samples: Samples = {
  'a hit': {
    wrap: (message, service, time) =>
      json({
        _index: `${service}-2026.03.05`,
        _id: 'a',
        _source: { '@timestamp': time, message, agent: { type: 'filebeat' } },
      }),
    dates: true,
    joins: true,
    stays: 'outermost',
  },
  "Kibana's hit": {
    wrap: (line, service, time) =>
      json({
        _index: 'logs',
        fields: {
          '@timestamp': [time],
          message: [line],
          'message.keyword': [line],
          'log.file.path': [`/logs/${service}.log`],
        },
      }),
    names: true,
    dates: true,
    joins: true,
  },
};
