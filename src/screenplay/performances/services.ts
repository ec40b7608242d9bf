import { refuse, requireFunction, requireName } from '../messages/arguments.js';
import { messageOf, UsageError, warn } from '../messages/errors.js';
import { withinTime } from '../timing/abortable.js';
import { cleanUp } from '../timing/clean-up.js';
import { backstage } from './part.js';

/** Gives the value of a service, and makes it on first use. */
export interface Services {
  get<T>(service: Service<T>): Promise<T>;
}

// How long the end of a scope waits for a value that is still being made. A later one is disposed as it arrives.
const STRAGGLER_MS = 2000;

type Scope = 'run' | 'scenario';
type Create<T> = (services: Services) => T | Promise<T>;

/** Something that scenarios need, such as a server or a database. Declare it once, at module level. */
export class Service<out T> {
  /** One value for the whole run. Without `dispose`, a value that is `Disposable` or `AsyncDisposable` is disposed as such. */
  static perRun<T>(name: string, create: Create<T>, dispose?: (value: T) => unknown): Service<T> {
    return new Service('run', name, create, dispose);
  }

  /** A fresh value for each scenario, disposed when that ends. */
  static perScenario<T>(name: string, create: Create<T>, dispose?: (value: T) => unknown): Service<T> {
    return new Service('scenario', name, create, dispose);
  }

  declare protected readonly valueType: T;

  /** @internal */
  readonly make: (services: Services) => Promise<{ value: T; dispose: () => unknown }>;

  private constructor(
    readonly scope: Scope,
    readonly name: string,
    create: Create<T>,
    dispose: (value: T) => unknown = disposeItself,
  ) {
    const example = "Service.perRun('server', () => startServer(), (server) => server.close())";
    requireName('A service', name, example);
    for (const each of [create, dispose]) requireFunction('A service', each, example);
    this.make = async (services) => {
      const value = await create(services);
      return { value, dispose: () => dispose(value) };
    };
  }
}

function disposeItself(value: unknown): unknown {
  const disposable = value as Partial<AsyncDisposable & Disposable> | null | undefined;
  return (disposable?.[Symbol.asyncDispose] ?? disposable?.[Symbol.dispose])?.call(value);
}

/** The services of a run, or of one scenario. */
export class ServiceScope implements Services {
  private readonly values = new Map<Service<unknown>, Promise<unknown>>();
  private readonly needs = new Map<Service<unknown>, Set<Service<unknown>>>();
  private readonly disposers: (() => unknown)[] = [];
  private closed = false;

  constructor(private readonly run?: ServiceScope) {}

  get<T>(service: Service<T>): Promise<T> {
    return this.getFor(undefined, service);
  }

  /** Disposes the values, last made first, so that each outlives those that need it. */
  async close(): Promise<void> {
    if (this.values.size > 0) await withinTime(Promise.allSettled(this.values.values()), STRAGGLER_MS);
    this.closed = true;
    await cleanUp(this.disposers.splice(0).reverse());
  }

  private async getFor<T>(asker: Service<unknown> | undefined, service: Service<T>): Promise<T> {
    if (!(service instanceof Service))
      refuse('services.get()', 'a service', service, "Service.perRun('server', startServer)");
    if (service.scope === 'run' && this.run) return this.run.get(service);
    if (service.scope === 'scenario' && !this.run) {
      const who = asker ? `The run service "${asker.name}"` : 'Code outside a scenario';
      throw new UsageError(`${who} cannot use "${service.name}", which lasts for one scenario.`);
    }
    if (this.closed && !this.values.has(service))
      throw new UsageError(`"${service.name}" was asked for after its ${service.scope} had ended.`);
    if (asker) this.recordNeed(asker, service);

    let value = this.values.get(service);
    if (!value) this.values.set(service, (value = this.make(service)));
    return value as Promise<T>;
  }

  private async make(service: Service<unknown>): Promise<unknown> {
    try {
      const make = (): ReturnType<typeof service.make> =>
        service.make({ get: (needed) => this.getFor(service, needed) });
      const { value, dispose } = await (service.scope === 'run' ? backstage(make) : make());
      if (!this.closed) this.disposers.push(dispose);
      else
        await cleanUp([dispose]).catch((error: unknown) =>
          warn(`Disposing "${service.name}" failed: ${messageOf(error)}`),
        );
      return value;
    } catch (error) {
      // The next scenario may have better luck.
      this.values.delete(service);
      throw error;
    }
  }

  /** A graph, and not a stack, since two services that need each other may be asked for at the same time. */
  private recordNeed(asker: Service<unknown>, needed: Service<unknown>): void {
    const pathFrom = (from: Service<unknown>): Service<unknown>[] | undefined => {
      if (from === asker) return [from];
      const rest = [...(this.needs.get(from) ?? [])].map(pathFrom).find(Boolean);
      return rest && [from, ...rest];
    };
    const cycle = pathFrom(needed);
    if (cycle)
      throw new UsageError(
        `Services need each other in a cycle: ${[...cycle, needed].map(({ name }) => name).join(' → ')}`,
      );
    this.needs.set(asker, (this.needs.get(asker) ?? new Set<Service<unknown>>()).add(needed));
  }
}
