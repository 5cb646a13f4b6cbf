export { otelBridge } from './otel-bridge';
