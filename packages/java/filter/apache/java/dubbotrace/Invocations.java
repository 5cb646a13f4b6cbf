package dubbotrace;

import dubbotrace.internal.Classes;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import org.apache.dubbo.rpc.Invocation;
import org.apache.dubbo.rpc.InvokeMode;
import org.apache.dubbo.rpc.RpcContext;
import org.apache.dubbo.rpc.RpcInvocation;

/** An invocation and its attachments, from Dubbo 2.7.3 to 3.3. */
final class Invocations {
  /** Up to 2.7.5, attachments are text. */
  private static final boolean HAS_OBJECTS =
      Classes.method(Invocation.class, "getObjectAttachments") != null;

  /** Dubbo 3 keeps the next call's attachments apart from those that arrived. */
  private static final Method CLIENT_CONTEXT =
      Classes.method(RpcContext.class, "getClientAttachment");

  private Invocations() {}

  static Map<String, ?> attachmentsOf(Invocation invocation) {
    Map<String, ?> attachments =
        HAS_OBJECTS ? invocation.getObjectAttachments() : invocation.getAttachments();
    return attachments == null ? new HashMap<>() : attachments;
  }

  /** The RpcContext's own map, which Dubbo adds to each call. */
  @SuppressWarnings("deprecation")
  static Map<String, ? super String> contextAttachments() {
    RpcContext context =
        CLIENT_CONTEXT == null
            ? RpcContext.getContext()
            : (RpcContext) Classes.call(CLIENT_CONTEXT, null);
    return HAS_OBJECTS ? context.getObjectAttachments() : context.getAttachments();
  }

  /** Known only once it has been sent. */
  static boolean isAsync(Invocation invocation) {
    return invocation instanceof RpcInvocation
        && ((RpcInvocation) invocation).getInvokeMode() != InvokeMode.SYNC;
  }

  /**
   * The same invocation with attachments of its own, or itself if that cannot be had.
   * Dubbo's copying constructors lose the return type, and in 2.7 share the attachments.
   */
  static Invocation copy(Invocation invocation) {
    if (invocation.getClass() != RpcInvocation.class) {
      return invocation;
    }
    try {
      RpcInvocation copy = new RpcInvocation();
      for (Field field : RpcInvocation.class.getDeclaredFields()) {
        if ((field.getModifiers() & (Modifier.STATIC | Modifier.FINAL)) == 0) {
          field.setAccessible(true);
          boolean isAttachments = field.getName().equals("attachments");
          field.set(
              copy,
              isAttachments ? new HashMap<>(attachmentsOf(invocation)) : field.get(invocation));
        }
      }
      return copy;
    } catch (IllegalAccessException | RuntimeException error) {
      // Only the forks' places suffer.
      return invocation;
    }
  }
}
