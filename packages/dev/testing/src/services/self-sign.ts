import { findProgram, type Command } from './server-process';

/** The command that writes a key, and a certificate for it that lasts a day. */
export const selfSign = (key: string, certificate: string): Command => [
  findProgram('openssl', 'openssl'),
  ...['req', '-x509', '-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-256', '-nodes'],
  ...['-subj', '/CN=localhost', '-days', '1', '-keyout', key, '-out', certificate],
];
