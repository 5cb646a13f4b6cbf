/** `java.io.IOException: closed`, `TypeError [ERR_X]: no`, or a type alone. */
const TYPE = String.raw`(?:[\w$]{1,80}\.){0,20}[\w$]{0,120}(?:Exception|Error|Throwable)(?:\$\w{1,80})?(?: \[\w+\])?`;
const HEADING = new RegExp(String.raw`^ {0,8}(${TYPE}(?::.*)?)$`);
const LEADING_TYPES = new RegExp(`^(?:${TYPE}: )+`);
const WITHIN = new RegExp(String.raw`(?<![\w$.])${TYPE}: \S`);
/** Java's and pino's, and Node's own. A cause that a tab indents is a suppressed exception's. */
const CAUSE = /^ *(?:[Cc]aused by|\[cause\]): (.+)/;
const CIRCULAR = /\[CIRCULAR REFERENCE|\[Circular/;
/** Lines of an exception's message that are read where its first has no words. */
const MOST_LINES = 8;
export const FRAME = /^\s+at \S/;

const PACKAGES = /(?<![\w$.])(?:[a-z]\w{0,40}\.){1,20}(?=[A-Z][\w$]*(?:Exception|Error)\b)/g;

/** What frameworks put around an error's own words. */
const WRAPPINGS = [
  // Tomcat and Spring MVC
  /\bServlet\.service\(\) for servlet .{0,300}? threw exception(?: \[(?<own>.*?)(?:\] with root cause)?)?$/,
  /^(?:[\w.]+ServletException: )?(?:Request processing|Handler dispatch) failed(?:; nested exception is|:) (?<own>.*)/,
  // Spring, before 6, repeats each cause in the message.
  /^(?<own>.+?); nested exception is /,
  // Dubbo's ExceptionFilter, and the end of all its log lines
  /\[DUBBO\] Got unchecked and undeclared exception .{0,600}?exception: (?<own>.*)/,
  /^(?:\[DUBBO\] )?(?<own>.*?), dubbo version: /,
];
/** Dubbo's consumer, whose error has the provider's whole URL before the reason. */
const FAILED_INVOCATION =
  /(?:Failed to invoke (?:the|remote) method|Invoke remote method timeout\. method|Failfast invoke providers .*? for service \S+ method):? (?<method>[\w$]+).*(?:, cause|Last error is): /;
/** Ends Tomcat's message, which has as many lines as the exception's. The root cause's stack follows. */
export const TOMCAT_END = /\] with root cause\s*$/;

/** A record of Node's has V8's words without their type. */
const OWN_BUG =
  /NullPointer|ClassCast|IndexOutOfBounds|Arithmetic|\b(?:Type|Reference|Range)Error|Cannot (?:read|set|destructure) propert|is not (?:a function|defined|iterable)/;
const REMOTE = /Rpc|Remot|Feign|RestClient|HttpServerError|Axios|fetch failed|\b5\d\d\b/;

/** What a client throws where the callee's own error did not come through. */
export const isRemote = (error: string): boolean => REMOTE.test(error);

/** An error that a program makes by itself, and does not wrap another's in. */
export const isOwnBug = (error: string): boolean => OWN_BUG.test(error) && !isRemote(error);

/** The line without what a framework put around it. */
export function unwrapped(line: string): string {
  let text = line.slice(0, 8000).trim();
  for (const wrapping of WRAPPINGS) {
    const match = wrapping.exec(text);
    if (match) text = match.groups?.own ?? '';
  }
  return text.replace(FAILED_INVOCATION, 'Failed to invoke $<method>: ');
}

/** `closed` for `java.io.IOException: closed`. A type with no words stays. */
export const gistOf = (error: string): string => error.replace(LEADING_TYPES, '');

export const withoutPackages = (text: string): string => text.replace(PACKAGES, '');

export const isHeading = (line: string): boolean => HEADING.test(line);

export const isCause = (line: string): boolean => CAUSE.test(line);

/** Where the first exception with words of its own begins in `text`, or -1. */
export const exceptionAt = (text: string): number => text.search(WITHIN);

/** The exception that the lines of a stack begin with, and the last of its causes. */
export function exceptionsIn(lines: readonly string[]): { thrown?: string; root?: string } {
  // An exception of any name is known by the frames below it.
  const thrown = lines.findIndex(
    (line, index) =>
      isHeading(line) || (/^[\w$.]+: /.test(line) && FRAME.test(lines[index + 1] ?? '')),
  );
  const root = lines.findLastIndex((line) => isCause(line) && !CIRCULAR.test(line));
  const errorAt = (index: number): string | undefined => {
    const line = lines[index];
    return line && withWords(unwrapped(CAUSE.exec(line)?.[1] ?? line), lines, index + 1);
  };
  return { thrown: errorAt(thrown), root: errorAt(root) };
}

/** MyBatis and Prisma begin an exception's message on the next line, which is `lines[next]`. */
function withWords(error: string, lines: readonly string[], next: number): string {
  if (!error.endsWith(':')) return error;
  const below = lines.slice(next, next + MOST_LINES);
  const end = below.findIndex((line) => FRAME.test(line) || isCause(line));
  const words = below
    .slice(0, end < 0 ? undefined : end)
    .join(' ')
    .slice(0, 1000);
  return `${error} ${words}`.replace(/(?:\s|###)+/g, ' ').replace(/:? $/, '');
}
