import type { LogRecord } from './record';
import { ifTelling } from './services';

/** Compose's `project_service_1` and `project-service-1`, without the number. */
const COMPOSED = /^\/?([\w.-]+)[-_]\d+$/;
const MOST_SOURCES = 10_000;

/** The preload's records name their service, while the app's lines around them may not. */
export class RecordedServices {
  /** Undefined where a source's call records disagree. */
  private readonly bySource = new Map<string, string | undefined>();
  /** With the separator. A name alone does not tell `shop-web-1` from `order-service-1`. */
  private readonly projects = new Set<string>();

  see({ call, service, source, container = '' }: LogRecord): void {
    const { bySource } = this;
    if (!call || bySource.size >= MOST_SOURCES) return;
    const agrees = !bySource.has(source) || bySource.get(source) === service;
    bySource.set(source, agrees ? service : undefined);
    const name = COMPOSED.exec(container)?.[1];
    if (!agrees || !service || !name?.endsWith(service)) return;
    const project = name.slice(0, -service.length);
    if (/.[-_]$/.test(project)) this.projects.add(project);
  }

  /** The one that its call records name, or else its name in the project that another's show. */
  serviceOf(source: string, container = ''): string | undefined {
    const recorded = this.bySource.get(source);
    if (recorded || this.projects.size === 0) return recorded;
    const name = COMPOSED.exec(container)?.[1] ?? '';
    let longest = '';
    for (const project of this.projects)
      if (name.startsWith(project) && project.length > longest.length) longest = project;
    return longest ? ifTelling(name.slice(longest.length)) : undefined;
  }
}
