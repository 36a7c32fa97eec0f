import { Redis } from 'ioredis';

const RETRY_MS = 1000;

export interface LinkOptions {
  readonly url: string;
  readonly timeoutMs: number;
  /** Readies a new pair of connections. `afterGap` says that announcements may have been missed. */
  setUp(commands: Redis, subscriber: Redis, afterGap: boolean): Promise<void>;
  onChange(fault: Error | undefined): void;
}

/**
 * A connection for commands and one for announcements, which work or fail together. After a fault or a
 * slow answer both are dropped, with all that they had buffered, and calls fail at once until new ones work.
 */
export class Link {
  readonly #options: LinkOptions;
  readonly #firstAttempt: Promise<void>;
  #clients: readonly Redis[] = [];
  #ready: Redis | undefined;
  #fault: Error | undefined;
  #retry: NodeJS.Timeout | undefined;
  #closed = false;

  constructor(options: LinkOptions) {
    this.#options = options;
    this.#firstAttempt = this.#connect();
  }

  async run<T>(command: (redis: Redis) => Promise<T>): Promise<T> {
    if (!this.#ready) await this.#firstAttempt;
    const redis = this.#ready;
    if (!redis) throw new Error(`Redis is not available (${this.#fault?.message ?? 'the store is closed'})`);
    return this.#inTime(redis, command(redis), this.#options.timeoutMs).catch((fault: Error) => {
      // After a failover, a new connection finds the new primary.
      if (fault.message.includes('READONLY')) this.#fail(redis, fault);
      throw fault;
    });
  }

  async close(): Promise<void> {
    // Answers come in order, so after this one every lease has been given back.
    if (this.#ready) await this.run((redis) => redis.ping()).catch(() => {});
    this.#closed = true;
    clearTimeout(this.#retry);
    this.#drop();
  }

  async #connect(): Promise<void> {
    const { url, timeoutMs, setUp, onChange } = this.#options;
    const open = () => {
      const client: Redis = new Redis(url, {
        protocol: 2,
        lazyConnect: true,
        enableOfflineQueue: false,
        retryStrategy: null,
        disconnectTimeout: 0,
        keepAlive: 10_000,
      });
      // An idle store keeps no process alive. While a call runs, its timer does.
      client.on('connect', () => client.stream.unref());
      client.on('error', (error) => this.#fail(client, error));
      client.on('end', () => this.#fail(client, new Error('the connection closed')));
      return client;
    };
    const [commands, subscriber] = [open(), open()];
    this.#clients = [commands, subscriber];
    try {
      const connected = Promise.all([commands.connect(), subscriber.connect()]);
      // A handshake is several round trips.
      await this.#inTime(
        commands,
        connected.then(() => setUp(commands, subscriber, this.#fault !== undefined)),
        2 * timeoutMs,
      );
      if (!this.#clients.includes(commands)) return;
      this.#ready = commands;
      if (this.#fault) onChange(undefined);
      this.#fault = undefined;
    } catch (thrown) {
      this.#fail(commands, thrown as Error);
    }
  }

  #inTime<T>(client: Redis, work: Promise<T>, timeoutMs: number): Promise<T> {
    return new Promise((resolve, reject) => {
      let ticks = 0;
      // Counted in ticks of the event loop's own time, so that a busy process does not blame Redis.
      const timer = setInterval(() => {
        if (++ticks < 8) return;
        const fault = new Error(`no answer in ${timeoutMs} ms`);
        clearInterval(timer);
        reject(fault);
        this.#fail(client, fault);
      }, timeoutMs / 8);
      work.then(resolve, reject).finally(() => clearInterval(timer));
    });
  }

  #fail(client: Redis, fault: Error): void {
    if (this.#closed || !this.#clients.includes(client)) return;
    const isNews = this.#fault === undefined;
    this.#fault = fault;
    this.#drop();
    this.#retry = setTimeout(() => this.#connect(), RETRY_MS * (0.5 + Math.random())).unref();
    if (isNews) this.#options.onChange(fault);
  }

  #drop(): void {
    const clients = this.#clients;
    this.#clients = [];
    this.#ready = undefined;
    for (const client of clients) client.disconnect();
  }
}
