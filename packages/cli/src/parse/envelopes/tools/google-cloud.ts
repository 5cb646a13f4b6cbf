import { idsIn } from '../../ids';
import type { Envelope, Samples } from '../envelope';
import { json, podOf } from '../parts';

/** An entry of Cloud Logging. Its severity is only the stream's, unless the line was JSON. */
export const googleCloud: Envelope = {
  shipper: {
    marks: ['insertId'],
    text: ['textPayload'],
    decoded: ['jsonPayload'],
    time: ['timestamp'],
    pod: ['resource.labels.pod_name'],
    container: ['resource.labels.container_name'],
    service: ['resource.labels.service_name'],
    label: ({ trace }) => ({ id: idsIn(trace)[0] }),
    own: ['insertId', 'resource', 'labels', 'logName', 'receiveTimestamp'],
  },
};

export const samples: Samples = {
  text: {
    wrap: (textPayload, service, timestamp) =>
      json({
        insertId: 'a',
        textPayload,
        timestamp,
        resource: { labels: { pod_name: podOf(service) } },
      }),
    names: true,
    dates: true,
    joins: true,
  },
};
