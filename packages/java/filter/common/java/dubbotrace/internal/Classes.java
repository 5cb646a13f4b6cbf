package dubbotrace.internal;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.LinkedHashSet;
import java.util.Set;

/** For libraries that may be absent, or differ between their versions. */
public final class Classes {
  private Classes() {}

  /** Null if there is no such class. */
  public static Class<?> find(String name) {
    try {
      return Class.forName(name, false, Classes.class.getClassLoader());
    } catch (ClassNotFoundException | LinkageError absent) {
      return null;
    }
  }

  /** Null if there is no such public method. */
  public static Method method(Class<?> type, String name, Class<?>... parameters) {
    try {
      return type.getMethod(name, parameters);
    } catch (NoSuchMethodException absent) {
      return null;
    }
  }

  /** Throws what the method throws, as it is. */
  public static Object call(Method method, Object target, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException thrown) {
      throw rethrow(thrown.getCause());
    } catch (IllegalAccessException error) {
      throw new IllegalStateException(error);
    }
  }

  /** Throws a checked exception that the caller cannot declare. */
  @SuppressWarnings("unchecked")
  public static <E extends Throwable> RuntimeException rethrow(Throwable error) throws E {
    throw (E) error;
  }

  /** Has every public interface of {@code target}, so that a cast to one still succeeds. */
  public static Object proxy(Object target, InvocationHandler handler) {
    Set<Class<?>> interfaces = new LinkedHashSet<>();
    addInterfaces(target.getClass(), interfaces);
    return Proxy.newProxyInstance(
        target.getClass().getClassLoader(), interfaces.toArray(new Class<?>[0]), handler);
  }

  private static void addInterfaces(Class<?> type, Set<Class<?>> interfaces) {
    if (type.isInterface() && Modifier.isPublic(type.getModifiers())) {
      interfaces.add(type);
      return;
    }
    for (Class<?> implemented : type.getInterfaces()) {
      addInterfaces(implemented, interfaces);
    }
    if (type.getSuperclass() != null) {
      addInterfaces(type.getSuperclass(), interfaces);
    }
  }
}
