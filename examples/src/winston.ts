import { logFields, MDC, withTrace } from 'dubbo-trace';
import winston from 'winston';

const log = winston.createLogger({
  format: winston.format.json(),
  transports: [new winston.transports.Console()],
});

// Not a format: winston runs those later, in another request's context, once a transport has
// fallen behind. write() runs when the line is logged, for child loggers too.
const write = log.write.bind(log);
log.write = (info: object): boolean => write(Object.assign(logFields(), info));

withTrace({ traceId: '100001' }, () => {
  MDC.put('user', 'lilei');
  log.child({ module: 'cart' }).info('inside a trace');
});
log.info('outside');
