/** The packages of runtimes, servers, frameworks, clients and tracers, ours too. */
const JAVA_LIBRARIES = [
  ...['java', 'javax', 'jakarta', 'jdk', 'sun', 'com.sun', 'kotlin', 'kotlinx', 'scala', 'groovy'],
  ...['org.apache', 'org.springframework', 'org.eclipse', 'org.jboss', 'org.glassfish', 'org.xnio'],
  ...['org.hibernate', 'org.mybatis', 'org.aspectj', 'org.quartz', 'org.redisson', 'org.slf4j'],
  ...[
    'org.postgresql',
    'org.mariadb',
    'org.h2',
    'oracle',
    'com.mysql',
    'com.mongodb',
    'com.zaxxer',
  ],
  ...['io.netty', 'io.grpc', 'io.undertow', 'io.lettuce', 'io.reactivex', 'io.seata', 'reactor'],
  ...['io.micrometer', 'io.opentelemetry', 'brave', 'com.yomahub.tlog', 'ch.qos', 'net.sf.cglib'],
  ...['com.alibaba.dubbo', 'com.alibaba.com.caucho', 'com.alibaba.csp', 'com.alibaba.druid'],
  ...['com.alibaba.fastjson', 'com.alibaba.fastjson2', 'com.alibaba.nacos', 'com.alibaba.ttl'],
  ...['com.alipay.sofa', 'com.alipay.remoting', 'com.alipay.common', 'com.caucho', 'com.baomidou'],
  ...['com.fasterxml', 'com.google', 'com.netflix', 'com.rabbitmq', 'feign', 'okhttp3', 'redis'],
  ...['dubbotrace', 'com.example.trace'],
];
/** A class loader and a module may come first: `app//`, `java.base/`. */
const JAVA_LIBRARY = new RegExp(
  String.raw`^\s+at (?:[\w.@-]*/){0,2}(?:${JAVA_LIBRARIES.join('|').replaceAll('.', '\\.')})\.`,
);
/** Classes that Dubbo, Spring and the JDK generate in the app's own packages. */
const GENERATED = /Dubbo(?:Proxy|Wrap)\d|\$\$\w*CGLIB\$\$|\$Proxy\d|\(<generated>\)/;
const NODE_LIBRARY = /node_modules|[( ](?:node:|internal\/)|\((?:<anonymous>|native|index \d+)\)$/;

export const isLibraryFrame = (frame: string): boolean =>
  JAVA_LIBRARY.test(frame) || GENERATED.test(frame) || NODE_LIBRARY.test(frame);

/** A frame without its indent and logback's jar, and alike in Java's spelling and a Node host's. */
export const bareFrame = (frame: string): string =>
  frame
    .trim()
    .replace(/\) ~?\[[^\]]*\]$/, ')')
    .replace(/ (?=\([\w$]+\.java)/, '');
