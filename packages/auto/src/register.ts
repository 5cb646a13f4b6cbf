// The file of `node --import dubbo-trace/register`, and of `--require`.
import { appEnvironment } from './loading/app-environment';
import { isTracingThread } from './loading/who-runs';
import { readEnvironment } from './options/environment';
import { say } from './report';
import { isProcessTraced, traceProcess } from './trace-process';

if (isTracingThread() && !isProcessTraced()) {
  try {
    traceProcess(readEnvironment(appEnvironment(), say));
  } catch (error) {
    // Not a warning, which NODE_NO_WARNINGS would hide.
    say(`tracing is off. ${(error as Error).message}`);
  }
}
