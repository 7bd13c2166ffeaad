interface Disposable {
  dispose(): unknown;
}

/** Calls `dispose()` on those that have it, one after another. Without any, it gives no promise. */
export function disposeAll(
  services: unknown[],
  report: (error: unknown) => void,
): Promise<void> | undefined {
  const disposable = services.filter(
    (service): service is Disposable => typeof (service as Disposable)?.dispose === 'function',
  );
  return disposable.length > 0 ? disposeInTurn(new Set(disposable), report) : undefined;
}

async function disposeInTurn(
  services: Set<Disposable>,
  report: (error: unknown) => void,
): Promise<void> {
  for (const service of services) {
    try {
      const result = service.dispose();
      if (result instanceof Promise) await result;
    } catch (error) {
      report(error);
    }
  }
}
