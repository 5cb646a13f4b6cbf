package com.example.trace;

import org.apache.dubbo.common.extension.Activate;

/** Another name for {@link dubbotrace.TraceIdConsumerFilter}. */
@Activate(group = "consumer", order = -9000)
public class TraceIdConsumerFilter extends dubbotrace.TraceIdConsumerFilter {}
