import type { Envelope, Samples } from '../envelope';
import { json, nanosOf } from '../parts';

const tagged = (name: string): string[] => [name, `__tag__:${name}`];

/** Aliyun's Simple Log Service, filled by Logtail. */
export const aliyunSls: Envelope = {
  shipper: {
    marks: ['__time__', '__source__', '__topic__'],
    text: ['content'],
    time: ['_time_', '__time__'],
    pod: tagged('_pod_name_'),
    container: tagged('_container_name_'),
    file: ['__tag__:__path__'],
    stream: ['__source__', '_source_'],
    own: ['__*', '_time_', '_source_', '_pod_*', '_container_*', '_image_name_', '_namespace_'],
  },
};

export const samples: Samples = {
  "a container's output": {
    wrap: (content, service, time) =>
      json({
        content,
        _time_: nanosOf(time),
        _source_: 'stdout',
        _container_name_: service,
        __time__: '1772676000',
      }),
    names: true,
    dates: true,
    joins: true,
  },
  'a file': {
    wrap: (content, service) =>
      json({
        __source__: '10.0.0.1',
        '__tag__:__path__': `/logs/${service}.log`,
        __time__: 1772676000,
        content,
      }),
    names: true,
    joins: true,
  },
};
