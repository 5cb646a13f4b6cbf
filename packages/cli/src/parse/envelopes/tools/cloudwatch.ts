import { isObject, textAt } from '../../json';
import type { Label } from '../../line';
import { findStamp } from '../../stamp';
import type { Envelope, Samples } from '../envelope';
import { ISO, json, NO_LEVEL_OR_ID } from '../parts';

const tailWith = (stream: string): RegExp =>
  new RegExp(
    String.raw`^(?<time>${ISO}(?:\.\d{6})?\+00:00) ${NO_LEVEL_OR_ID}(?<stream>${stream})(?: |$)`,
  );

/** `--output text`, whose columns are in the order of their names. */
const AS_TEXT = /^EVENTS\t(?:\d{30,}\t\d{13}\t(?<stream>[^\t]+)|\d{13})\t/;
/** A table that was copied from Insights. */
const AS_MARKDOWN = /^\| (?<time>\d{4}-\d\d-\d\d \d\d:\d\d:\d\d\.\d{3}) \| /;

/** ECS calls a stream `prefix/container/task`, and Fluent Bit after the container's file. */
function labelOf(stream = '', group?: string): Label {
  const task = /^[\w.-]+\/([\w.-]+)\/([\da-f-]{32,36})$/.exec(stream);
  const file = /\.containers\.(.*\.log)$/.exec(stream)?.[1];
  const name = /^(?!i-|ip-)[a-z][\w-]{1,80}$/i.test(stream) ? stream : undefined;
  return {
    container: task ? `${task[1]}/${task[2]?.slice(0, 8)}` : name,
    file,
    group: group?.replace(/.*[/:]/, ''),
  };
}

/** `aws logs tail`, the API's events, Logs Insights and the console's downloads. */
export const cloudwatch: Envelope = {
  prefixes: [
    {
      pattern: tailWith(String.raw`[\w./-]+/(?:\[[\w$]+\])?[\da-f]{32}|\S+-[\da-f]{64}\.log`),
      label: ({ stream }) => labelOf(stream),
    },
    {
      pattern: tailWith(String.raw`[\w/][\w./$[\]#-]*`),
      label: ({ stream }) => labelOf(stream),
      needs: 'time',
    },
    { pattern: AS_TEXT, suffix: /\t\d{13}$/, label: ({ stream }) => labelOf(stream) },
    {
      pattern: AS_MARKDOWN,
      suffix: / \|(?: \S+ \| \d{12}:\S+ \|)?$/,
      label: ({ time }) => ({ stamp: findStamp(`${time}Z`) }),
      needs: 'time',
    },
  ],
  chatter: /^\| @timestamp \| @message \||^(?:\| --- ){2,}\|$|^SEARCHEDLOGSTREAMS\t/,
  shipper: {
    marks: ['@message', 'logStreamName', 'ingestionTime', 'logStream'],
    confirm: (event) => !('logEvents' in event),
    text: ['@message'],
    time: ['timestamp'],
    stream: ['logStreamName', '@logStream', 'logStream'],
    own: ['@ptr', '@log*', '@ingestionTime', 'logStream*', 'logGroup*', 'ingestionTime', 'eventId'],
    label(event) {
      const label = labelOf(
        textAt(event, 'logStreamName', '@logStream', 'logStream'),
        textAt(event, '@log', 'logGroup', 'logGroupName'),
      );
      // Insights writes UTC without saying so.
      const time = textAt(event, '@timestamp');
      return time ? { ...label, stamp: findStamp(`${time}Z`) } : label;
    },
  },
  listing: {
    remarkOn: (answer) =>
      (answer.nextToken ?? answer.NextToken)
        ? 'is one page of a longer answer; fetch the rest with its nextToken'
        : undefined,
    mark: /"field"\s*:\s*"@|"logEvents"/,
    rowOf(item, list, [batch]) {
      if (list === 'logEvents' && isObject(item)) {
        return {
          timestamp: item.timestamp,
          message: item.message,
          logGroup: batch?.logGroup,
          logStream: batch?.logStream,
        };
      }
      const isResult =
        list === 'results' && Array.isArray(item) && isObject(item[0]) && 'field' in item[0];
      return isResult
        ? Object.fromEntries(item.filter(isObject).map(({ field, value }) => [field, value]))
        : undefined;
    },
  },
};

const streamOf = (service: string): string => `ecs/${service}/${'5c'.repeat(16)}`;

export const samples: Samples = {
  'aws logs tail': {
    wrap: (line, service, time) => `${time.replace('Z', '000+00:00')} ${streamOf(service)} ${line}`,
    names: true,
    dates: true,
    joins: true,
  },
  'filter-log-events': {
    wrap: (message, service, time) =>
      json({
        logStreamName: streamOf(service),
        timestamp: Date.parse(time),
        message,
        ingestionTime: 1,
        eventId: '3'.repeat(56),
      }),
    names: true,
    dates: true,
    joins: true,
  },
  '--output text': {
    wrap: (line, service, time) =>
      ['EVENTS', '3'.repeat(56), Date.parse(time), streamOf(service), line, Date.parse(time)].join(
        '\t',
      ),
    names: true,
  },
  "Insights' Markdown": {
    wrap: (line, _, time) => `| ${time.replace('T', ' ').slice(0, -1)} | ${line} |`,
    dates: true,
    stays: 'innermost',
  },
  Insights: {
    wrap: (line, service, time) =>
      json({
        '@timestamp': time.replace('T', ' ').slice(0, -1),
        '@message': line,
        '@log': `1:/ecs/${service}`,
      }),
    names: true,
    dates: true,
    joins: true,
  },
};
