const { getTraceId } = require('dubbo-trace');
const { traceTask } = require('dubbo-trace/worker');

module.exports = traceTask(() => getTraceId());
