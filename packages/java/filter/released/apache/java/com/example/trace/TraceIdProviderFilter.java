package com.example.trace;

import org.apache.dubbo.common.extension.Activate;

/** Another name for {@link dubbotrace.TraceIdProviderFilter}. */
@Activate(group = "provider", order = -25000)
public class TraceIdProviderFilter extends dubbotrace.TraceIdProviderFilter {}
