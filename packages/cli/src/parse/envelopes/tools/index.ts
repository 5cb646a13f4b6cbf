import type { Envelope } from '../envelope';
import { aliyunSls } from './aliyun-sls';
import { cloudwatch } from './cloudwatch';
import { compose } from './compose';
import { cri } from './cri';
import { docker } from './docker';
import { elasticsearch } from './elasticsearch';
import { filebeat } from './filebeat';
import { fluent } from './fluent';
import { googleCloud } from './google-cloud';
import { graylog } from './graylog';
import { grep } from './grep';
import { journald } from './journald';
import { kubectl } from './kubectl';
import { kubernetes } from './kubernetes';
import { logstash } from './logstash';
import { loki } from './loki';
import { markdown } from './markdown';
import { otelCollector } from './otel-collector';
import { pdsh } from './pdsh';
import { pm2 } from './pm2';
import { splunk } from './splunk';
import { stern } from './stern';
import { tencentCls } from './tencent-cls';
import { timePrefix } from './time-prefix';
import { vector } from './vector';

/** Where two prefixes fit a line, the earlier is taken. */
export const ENVELOPES: Envelope[] = [
  cri,
  docker,
  journald,
  loki,
  kubectl,
  pm2,
  compose,
  stern,
  grep,
  cloudwatch,
  timePrefix,
  pdsh,
  markdown,
  elasticsearch,
  aliyunSls,
  tencentCls,
  googleCloud,
  splunk,
  graylog,
  kubernetes,
  fluent,
  filebeat,
  logstash,
  vector,
  otelCollector,
];
