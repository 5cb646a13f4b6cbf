import { textAt } from '../../json';
import { findStamp } from '../../stamp';
import type { Envelope, Samples } from '../envelope';
import { json } from '../parts';

/** What a GELF library or syslog writes where no one has set a facility. */
const NO_NAME = /gelf|^local\d$|^user-level$/i;

/** The documents that Graylog stores, from a GELF or a Beats input. */
export const graylog: Envelope = {
  shipper: {
    marks: ['gl2_message_id', 'gl2_source_input'],
    container: ['container_name'],
    file: ['filebeat_log_file_path', 'filebeat_source'],
    stream: ['source', 'facility'],
    own: [
      'gl2_*',
      'filebeat_*',
      'beats_type',
      'streams',
      'source',
      'facility*',
      'timestamp',
      'container_*',
      'image_*',
    ],
    label(document) {
      const facility = textAt(document, 'facility');
      return {
        group: facility && !NO_NAME.test(facility) ? facility : undefined,
        // It writes UTC without saying so.
        stamp: findStamp(`${textAt(document, 'timestamp')}Z`.replace('ZZ', 'Z')),
      };
    },
  },
};

export const samples: Samples = {
  Beats: {
    wrap: (message, service, time) =>
      json({
        timestamp: time.replace('T', ' ').slice(0, -1),
        message,
        gl2_message_id: '01',
        filebeat_log_file_path: `/logs/${service}.log`,
      }),
    names: true,
    dates: true,
    joins: true,
  },
};
