import type { Envelope, Samples } from '../envelope';
import { json } from '../parts';

/** Filebeat and Elastic Agent. Their time is that of reading. */
export const filebeat: Envelope = {
  shipper: {
    marks: [
      'agent.type',
      'log.offset',
      'log.file.path',
      'beat.name',
      'input.type',
      'container.name',
    ],
    decoded: ['json'],
    service: ['fields.service', 'fields.app', 'fields.appname', 'fields.service_name'],
    container: ['container.name'],
    file: ['log.file.path'],
    stream: ['host.name', 'stream'],
    own: [
      'agent',
      'beat',
      'input',
      'prospector',
      'host',
      'cloud',
      'container',
      'orchestrator',
      'elastic_agent',
      'data_stream',
      'fields',
      'tags',
      'stream',
      'offset',
      'ecs',
      '@metadata',
    ],
  },
};

const beat = (service: string, time: string): object => ({
  '@timestamp': time,
  agent: { type: 'filebeat' },
  host: { name: 'node1' },
  log: { offset: 0, file: { path: `/var/log/${service}.log` } },
});

export const samples: Samples = {
  text: {
    wrap: (message, ...rest) => json({ ...beat(...rest), message }),
    names: true,
    dates: true,
    joins: true,
  },
  decoded: {
    wrap: (message, ...rest) =>
      json({
        ...beat(...rest),
        ...(message.startsWith('{') ? { json: JSON.parse(message) } : { message }),
      }),
    names: true,
    dates: true,
    stays: 'innermost',
  },
};
