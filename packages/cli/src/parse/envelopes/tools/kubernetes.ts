import type { Envelope, Samples } from '../envelope';
import { json, podOf } from '../parts';

/** What each shipper adds about a pod, in its own spelling. */
export const kubernetes: Envelope = {
  shipper: {
    marks: [
      'kubernetes.pod_name',
      'kubernetes.pod.name',
      'kubernetes.container_name',
      'kubernetes.container.name',
    ],
    pod: ['kubernetes.pod_name', 'kubernetes.pod.name'],
    container: ['kubernetes.container_name', 'kubernetes.container.name'],
    stream: ['stream'],
    own: ['kubernetes', 'kubernetes_namespace', 'docker', 'stream'],
  },
};

export const samples: Samples = {
  'a container called app': {
    wrap: (message, service, time) =>
      json({
        '@timestamp': time,
        message,
        kubernetes: { pod: { name: podOf(service) }, container: { name: 'app' } },
      }),
    names: true,
    dates: true,
    joins: true,
  },
};
