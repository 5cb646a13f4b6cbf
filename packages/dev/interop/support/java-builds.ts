import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const JAVA_ROOT = join(__dirname, '../java');
export const FILTER_ROOT = join(__dirname, '../../../../examples/java');

/** The folders of java/builds. */
export type Build =
  | 'dubbo-3.3'
  | 'dubbo-2.7'
  | 'dubbo-2.6'
  | 'triple'
  | 'otel'
  | 'brave'
  | 'tlog'
  | 'zookeeper'
  | 'boot-3.2'
  | 'micrometer-otel'
  | 'micrometer-brave';

/** The build's own classes, and then the dependencies that Maven listed. */
export function classpathOf(build: Build): string[] {
  const target = join(JAVA_ROOT, 'builds', build, 'target');
  const dependencies = readFileSync(join(target, 'classpath.txt'), 'utf8').trim();
  return [join(target, 'classes'), ...dependencies.split(delimiter)];
}
