import type { Logger, Samples } from '../logger';
import { UTC } from '../sample-values';

/** The fields that Google's Cloud Logging asks a logger for. */
export const cloudLogging: Logger = {
  context: /^projects\/[\w.:-]+\/traces\/(?<id>[\da-f]{32})$/,
  names: { id: ['logging.googleapis.com/trace'], routine: ['logging.*'] },
};

export const samples: Samples = {
  structured: {
    'a trace': [
      `{"severity":"INFO","time":"${UTC}.120Z","message":"paid","logging.googleapis.com/trace":"projects/p/traces/@"}`,
    ],
  },
};
