declare module 'sofa-rpc-node';
declare module 'dubbo-remoting';
