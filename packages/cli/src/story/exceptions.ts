/** `java.io.IOException: closed`, `TypeError [ERR_X]: no`, or a type alone. */
const TYPE = String.raw`(?:[\w$]{1,80}\.){0,20}[\w$]{0,120}(?:Exception|Error|Throwable)(?:\$\w{1,80})?(?: \[\w+\])?`;
const HEADING = new RegExp(String.raw`^ {0,8}(${TYPE}(?::.*)?)$`);
const LEADING_TYPES = new RegExp(`^(?:${TYPE}: )+`);
const WITHIN = new RegExp(String.raw`(?<![\w$.])${TYPE}: \S`);
/** Java's and pino's, and Node's own. A cause that a tab indents is a suppressed exception's. */
const CAUSE = /^ *(?:[Cc]aused by|\[cause\]): (.+)/;
export const FRAME = /^\s+at \S/;

const PACKAGES = /(?<![\w$.])(?:[a-z]\w{0,40}\.){1,20}(?=[A-Z][\w$]*(?:Exception|Error)\b)/g;

/** What frameworks put around an error's own words. */
const WRAPPINGS = [
  // Tomcat and Spring MVC
  /\bServlet\.service\(\) for servlet .{0,300}? threw exception(?: \[(?<own>.*)\] with root cause)?$/,
  /^(?:[\w.]+ServletException: )?(?:Request processing|Handler dispatch) failed(?:; nested exception is|:) (?<own>.*)/,
  // Spring, before 6, repeats each cause in the message.
  /^(?<own>.+?); nested exception is /,
  // Dubbo's ExceptionFilter, and the end of all its log lines
  /\[DUBBO\] Got unchecked and undeclared exception .{0,600}?exception: (?<own>.*)/,
  /^(?:\[DUBBO\] )?(?<own>.*?), dubbo version: /,
];
/** Dubbo's consumer, whose error has the provider's whole URL before the reason. */
const FAILED_INVOCATION =
  /(?:Failed to invoke (?:the|remote) method|Invoke remote method timeout\. method):? (?<method>[\w$]+).*(?:, cause|Last error is): /;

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
  const thrown = lines.find(
    (line, index) =>
      isHeading(line) || (/^[\w$.]+: /.test(line) && FRAME.test(lines[index + 1] ?? '')),
  );
  const root = CAUSE.exec(lines.findLast(isCause) ?? '')?.[1];
  return { thrown: thrown && unwrapped(thrown), root: root && unwrapped(root) };
}
