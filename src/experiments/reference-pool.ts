import { Worker } from "node:worker_threads";
import { productPath } from "../files/locations";
import type { Settings } from "../model/algorithm";
import type { Answer, Instance } from "../model/problem";
import type { CatalogOptions } from "../packs/catalog";

export interface ReferenceOrder {
  readonly options: CatalogOptions;
  readonly exercise: string;
  readonly instance: Instance;
  readonly settings: Settings;
}

export interface ReferenceResult {
  readonly answer: Answer;
  readonly seconds: number;
}

/** Threads for reference solvers: as many as are ever asked for at once. */
export class ReferencePool {
  private readonly all: Worker[] = [];
  private readonly idle: Worker[] = [];

  solve(order: ReferenceOrder, signal: AbortSignal | undefined): Promise<ReferenceResult> {
    const worker = this.idle.pop() ?? this.start();
    return new Promise((resolve, reject) => {
      const stop = (): void => {
        const reason: unknown = signal?.reason;
        reject(reason instanceof Error ? reason : new Error(String(reason)));
      };
      signal?.addEventListener("abort", stop, { once: true });
      worker.once("error", reject).once("message", (result: ReferenceResult) => {
        signal?.removeEventListener("abort", stop);
        this.idle.push(worker.off("error", reject));
        resolve(result);
      });
      worker.postMessage(order);
    });
  }

  /** Also ends the solvers that are still running. */
  async close(): Promise<void> {
    await Promise.all(this.all.map((worker) => worker.terminate()));
  }

  private start(): Worker {
    const worker = new Worker(productPath("dist", "reference-worker.js"));
    this.all.push(worker);
    return worker;
  }
}
