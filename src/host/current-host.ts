import { agent } from '../spec/index.ts';
import type { Host } from './host.ts';

/** The host of the surrounding agent. */
export function currentHost(): Host {
  return agent.host as Host;
}
