import type { EdgeOptions, Scope } from '../state/shared-state';
import type { Config } from './config';

/** For each option that a call inherits: its own adapter's, its request's edge's or the process's. */
export function optionsInForce(config: Config, scope: Scope | undefined): EdgeOptions {
  const edge = scope?.config;
  if (!edge || edge === config) return config;
  const { given } = config;
  return {
    send: given.send ? config.send : (edge.send ?? config.send),
    sampled: given.sampled === undefined ? (edge.sampled ?? config.sampled) : config.sampled,
    bridge: given.bridge ? config.bridge : (edge.bridge ?? config.bridge),
    deadline: given.deadline === undefined ? (edge.deadline ?? config.deadline) : config.deadline,
    onCall: given.onCall ? config.onCall : (edge.onCall ?? config.onCall),
    warn: given.onWarning ? config.warn : edge.warn,
  };
}
