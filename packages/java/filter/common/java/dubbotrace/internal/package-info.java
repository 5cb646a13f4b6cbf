/**
 * What the filters and the starter share, with no type of Dubbo's or Spring's. It is public for
 * their sake alone, and any release may change it.
 */
package dubbotrace.internal;
