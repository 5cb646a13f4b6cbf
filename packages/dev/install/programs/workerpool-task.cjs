const { getTraceId } = require('dubbo-trace');
const { traceTask } = require('dubbo-trace/worker');

require('workerpool').worker({ id: traceTask(() => getTraceId()) });
