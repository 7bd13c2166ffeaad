import { relative } from 'node:path';
import type { Reporter, TestModule } from 'vitest/node';

/** Ends a run by naming what was skipped and why, which vitest's own summary only counts. */
export class SummaryReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]): void {
    const counts = { passed: 0, failed: 0, skipped: 0, pending: 0 };
    const skippedByReason = new Map<string, string[]>();

    for (const module of modules) {
      if (module.errors().length > 0) counts.failed++;
      for (const suite of module.children.allSuites()) {
        if (suite.errors().length > 0) counts.failed++;
      }
      for (const test of module.children.allTests()) {
        const result = test.result();
        counts[result.state]++;
        if (result.state !== 'skipped' || !result.note) continue;
        const names = skippedByReason.get(result.note) ?? [];
        names.push(`${relative(process.cwd(), module.moduleId)} > ${test.fullName}`);
        skippedByReason.set(result.note, names);
      }
    }

    for (const [reason, names] of skippedByReason) {
      console.log(`Skipped, because ${reason}\n${names.map((name) => `  ${name}\n`).join('')}`);
    }
    console.log(`${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`);
  }
}
