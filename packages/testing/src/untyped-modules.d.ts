// These hosts ship no types, or types that do not compile.
declare module 'apache-dubbo-service';
declare module 'dubbo-remoting';
declare module 'sofa-rpc-node';
declare module 'dubbo-remoting/lib/protocol';
