import { version } from '../../package.json';
import { passwordHider } from '../cluster/passwords';
import { causeOf } from '../read/source';
import { inert } from '../render/text';
import { readArguments } from './arguments';
import { check } from './check';
import { find } from './find';
import { HELP } from './help';
import { EXIT, filtered, print, type Host } from './host';
import { show } from './show';

/** Runs a command line, and gives its exit code. */
export async function main(argv: string[], given: Host): Promise<number> {
  const host = { ...given, stderr: filtered(given.stderr, passwordHider(argv)) };
  if (argv.length === 0) {
    host.stderr.write(`${HELP}\n`);
    return EXIT.error;
  }
  try {
    const options = readArguments(argv);
    if (options.command === 'show') return await show(options, host);
    if (options.command === 'find') return await find(options, host);
    if (options.command === 'check') return await check(options, host);
    await print(host.stdout, [options.command === 'help' ? HELP : version]);
    return EXIT.found;
  } catch (error) {
    const cause = inert(causeOf(error).replaceAll('\n', ' '));
    host.stderr.write(`dubbo-trace: ${cause}\nSee dubbo-trace --help.\n`);
    return EXIT.error;
  }
}
