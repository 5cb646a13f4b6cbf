import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { basename, delimiter, join } from 'node:path';
import { ROOT } from '@dubbo-trace/testing/releases';

const RELEASE = '45f8903';
const QUICK = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];

const work = mkdtempSync(join(tmpdir(), 'dubbo-trace-java-'));
let jars: string[];

function run(command: string, ...args: string[]) {
  const env = { ...process.env, MAVEN_OPTS: QUICK.join(' ') };
  try {
    return execFileSync(command, args, { cwd: work, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`This needs JDK 17 and Maven. ${error.message}\n${error.stdout ?? ''}`);
  }
}

const maven = (project: string, ...args: string[]) =>
  run('mvn', '-B', '-q', '-f', project, ...args);

beforeAll(() => {
  run('git', '-C', ROOT, 'archive', '-o', join(work, 'release.tar'), RELEASE, 'examples/java');
  run('tar', '-xf', 'release.tar');
  // Not installed, since it has the version that today's has.
  maven('examples/java', 'package');
  maven(join(ROOT, 'examples/java'), 'install');
  const list = join(work, 'classpath.txt');
  const goal = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath';
  maven(join(__dirname, 'java'), goal, `-Dmdep.outputFile=${list}`);
  jars = readFileSync(list, 'utf8').trim().split(delimiter);
  writeFileSync(join(work, 'hosts'), `127.0.0.1 localhost ${hostname()}\n`);
}, 600_000);

afterAll(() => rmSync(work, { recursive: true, force: true }));

test.each([
  ['apache', 'org.apache', 'dubbo-trace-filter-0.1.0.jar', 'dubbo-2.6.12.jar'],
  ['alibaba', 'com.alibaba', 'dubbo-trace-filter-alibaba-0.1.0.jar', 'dubbo-2.7.23.jar'],
])(
  "a program compiled against the release's filter for %s does the same with today's",
  (api, group, filter, otherDubbo) => {
    const classes = join(work, api);
    mkdirSync(join(classes, 'META-INF/dubbo'), { recursive: true });
    // As the release's docs had it, for sources that were copied or shaded.
    const listed = [
      'traceIdConsumer=com.example.trace.TraceIdConsumerFilter',
      'traceIdProvider=com.example.trace.TraceIdProviderFilter',
      'own=Program$OwnFilter',
    ];
    writeFileSync(join(classes, `META-INF/dubbo/${group}.dubbo.rpc.Filter`), listed.join('\n'));
    const source = readFileSync(join(__dirname, 'java/Program.java'), 'utf8');
    writeFileSync(join(classes, 'Program.java'), source.replaceAll('org.apache', group));

    const others = jars.filter(
      (jar) => !/dubbo-trace-filter/.test(jar) && !jar.endsWith(otherDubbo),
    );
    const classpath = (jar: string) => [classes, jar, ...others].join(delimiter);
    const released = join(work, 'examples/java/filter', api, 'target', filter);
    const today = jars.find((jar) => basename(jar) === filter);
    run('javac', '-proc:none', '-cp', classpath(released), join(classes, 'Program.java'));

    for (const jar of [released, today]) {
      const output = run(
        'java',
        ...QUICK,
        '--add-opens=java.base/java.lang=ALL-UNNAMED',
        `-Duser.home=${work}`,
        '-Djdk.net.hosts.file=hosts',
        '-Ddubbo.network.interface.ignored=.*',
        ...['-cp', classpath(jar), 'Program'],
      );
      expect(output.match(/(?<=^> ).*/gm) ?? output).toEqual([
        'consumer: true',
        'provider: true',
        'outside: traceId null 32',
        'turned off: true',
        'entered: entered entered entered entered 0.1',
        'bound: entered entered 0.2',
        ...(api === 'apache' ? ['a subclass: listens'] : []),
        'own filter: entered entered 0.3',
        'none: null null',
        'put in the MDC: put put 0.1, put put 0.2',
      ]);
      expect(output).toContain('{"traceCall":{"version":1,"traceId":"put","kind":"consumer"');
    }
  },
  180_000,
);
