import type { Envelope, Samples } from '../envelope';
import { json } from '../parts';

/** Tencent's Cloud Log Service. */
export const tencentCls: Envelope = {
  shipper: {
    marks: ['__CONTENT__', '__TIMESTAMP__'],
    text: ['__CONTENT__'],
    time: ['__TIMESTAMP__'],
    pod: ['__TAG__.pod_name'],
    container: ['__TAG__.container_name'],
    file: ['__FILENAME__'],
    stream: ['__SOURCE__'],
    own: ['__*'],
  },
};

export const samples: Samples = {
  'a file': {
    wrap: (line, service, time) =>
      json({
        __TIMESTAMP__: Date.parse(time),
        __FILENAME__: `/logs/${service}.log`,
        __CONTENT__: line,
      }),
    names: true,
    dates: true,
    joins: true,
  },
};
