// These hosts ship no types, or types that do not compile.
declare module 'apache-dubbo-service';
declare module 'dubbo-remoting';
declare module 'js-remoting-for-apache-dubbo';
declare module 'sofa-bolt-node';
declare module 'sofa-rpc-node';
declare module 'sofa-rpc-node-1';
declare module 'dubbo-remoting/lib/protocol';
