package com.example.peer;

import com.example.OrderService;
import dubbotrace.TraceIds;
import com.google.gson.Gson;
import com.google.gson.JsonElement;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/** The business logic: it logs, calls other services and answers, as a plan tells it to. */
final class PlanRunner {
  private static final Logger log = LoggerFactory.getLogger(PlanRunner.class);
  private static final Gson JSON = new Gson();

  private final Executor pool = Executors.newCachedThreadPool();
  private final Dubbo dubbo;

  PlanRunner(Dubbo dubbo) {
    this.dubbo = dubbo;
  }

  String serve(String text) {
    Plan plan = JSON.fromJson(text, Plan.class);
    if (plan.async) {
      dubbo.answerLater(() -> JSON.toJson(run(plan)), TraceIds.bind(pool));
      return null;
    }
    return JSON.toJson(run(plan));
  }

  Report run(Plan plan) {
    plan.mdc.forEach(MDC::put);
    log.info("{} begins", plan.label);
    Report report = new Report();
    report.traceId = MDC.get(TraceIds.KEY);
    report.attachments = dubbo.requestAttachments();
    report.invocation = dubbo.invocationAttachments();
    report.client = JSON.fromJson(report.attachments.get("client"), Object.class);
    for (Plan.Call call : plan.calls) {
      report.calls.add(attempt(call, plan.label));
    }
    report.fields = MDC.getCopyOfContextMap();
    report.current = TraceIds.current();
    plan.reply.forEach(dubbo::setResponseAttachment);
    log.info("{} ends", plan.label);
    if (plan.fail) {
      throw new IllegalStateException(plan.message != null ? plan.message : plan.label + " failed");
    }
    return report;
  }

  private Report.Outcome attempt(Plan.Call call, String label) {
    Report.Outcome outcome = new Report.Outcome();
    try {
      if (call.style.equals("order")) {
        OrderService orders = dubbo.reference(OrderService.class, call);
        call.attachments.forEach(dubbo::setCallAttachment);
        outcome.result = Orders.placeSample(orders);
      } else {
        outcome.report = JSON.fromJson(echo(call, label), JsonElement.class);
      }
    } catch (Exception error) {
      outcome.error = error.toString();
    }
    outcome.response = dubbo.responseAttachments();
    log.info("{} called", label);
    return outcome;
  }

  private String echo(Plan.Call call, String label) {
    String text = JSON.toJson(call.plan);
    Object service = dubbo.reference(Echo.SERVICE, call);
    call.attachments.forEach(dubbo::setCallAttachment);
    if (call.style.equals("generic")) {
      return dubbo.invokeGeneric(service, "echo", text);
    }
    String answer = Echo.call(service, text);
    if (call.style.equals("sync")) {
      return answer;
    }
    CompletableFuture<String> later = dubbo.lastFuture();
    return later
        .whenCompleteAsync((value, error) -> log.info("{} resumes", label), TraceIds.bind(pool))
        .join();
  }
}
