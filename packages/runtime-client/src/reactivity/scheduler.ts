export interface Job {
  /** Rises with creation, so a block's job comes before the jobs inside the block. */
  readonly order: number;
  isQueued: boolean;
  run(): void;
}

/** How often one job may run in one update before it counts as an endless loop. */
const MAX_RUNS = 100;

/** A binary min-heap by `order`: jobs join it while it drains, and must still run outermost first. */
const queue: Job[] = [];
const afterwards: (() => void)[] = [];
let isRequested = false;

export function schedule(job: Job): void {
  if (job.isQueued) return;
  job.isQueued = true;
  let index = queue.length;
  for (let above; index > 0 && queue[(above = (index - 1) >> 1)].order > job.order; index = above) {
    queue[index] = queue[above];
  }
  queue[index] = job;
  requestFlush();
}

/** Runs `task`, which must not throw, once the DOM has caught up with the state. */
export function afterFlush(task: () => void): void {
  afterwards.push(task);
  requestFlush();
}

export function flush(): void {
  const runs = new Map<Job, number>();
  while (queue.length > 0 || afterwards.length > 0) {
    while (queue.length > 0) {
      const job = takeFirst();
      const count = runs.get(job) ?? 0;
      runs.set(job, count + 1);
      job.isQueued = false;
      if (count < MAX_RUNS) job.run();
      else
        console.error(new Error('Endless update: a template or a watcher changes what it reads.'));
    }
    for (const task of afterwards.splice(0)) task();
  }
  isRequested = false;
}

function requestFlush(): void {
  if (!isRequested) queueMicrotask(flush);
  isRequested = true;
}

function takeFirst(): Job {
  const first = queue[0];
  const last = queue.pop()!;
  if (last === first) return first;
  let index = 0;
  for (let below = 1; below < queue.length; below = 2 * index + 1) {
    if (below + 1 < queue.length && queue[below + 1].order < queue[below].order) below++;
    if (last.order < queue[below].order) break;
    queue[index] = queue[below];
    index = below;
  }
  queue[index] = last;
  return first;
}
