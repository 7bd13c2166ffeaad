import type { ClassInfo } from '../classes/class-index.js';
import type { Declarations } from '../declarations/declarations.js';
import type { Dependency } from '../declarations/dependencies.js';
import { diagnosticAt } from '../declarations/problems.js';
import type { DiagnosticCode } from '../diagnostics/catalogue/index.js';
import type { Details } from '../diagnostics/diagnostic.js';

/** A store is made for requests that have no page, and no factory can make it. */
export function checkStoreInjection(declarations: Declarations): void {
  const { classes, diagnostics, serverInjection, services, stores } = declarations;

  const needsOf = (info: ClassInfo): [Dependency, ClassInfo][] => {
    const declared = classes
      .lineage(info)
      .map((declarer) => ({ declarer, ...serverInjection.dependencies.get(declarer) }));
    const nearest = declared.find(({ ofConstructor }) => ofConstructor);
    return declared.flatMap((each) =>
      [...((each === nearest && each.ofConstructor) || []), ...(each.ofFields ?? [])].map(
        (need): [Dependency, ClassInfo] => [need, each.declarer],
      ),
    );
  };

  const inCircles = new Set<ClassInfo>();
  for (const store of stores.byClass.keys()) {
    const seen = new Set([store]);
    const visit = (path: ClassInfo[]): void => {
      for (const [need, { module }] of needsOf(path.at(-1)!)) {
        const chain = (...end: string[]): string =>
          [...path.map(({ name }) => name), ...end].join(' → ');
        const refuse = (code: DiagnosticCode, details: Details): void =>
          void diagnostics.push(diagnosticAt(code, details, need.node, module));
        if (need.kind === 'invalid' && path.length === 1)
          refuse('injection_type', { name: need.type, reason: need.reason, chain: chain() });
        if (need.kind === 'built-in' && need.exportName === 'ClientRoute')
          refuse('store_needs_page', { name: need.exportName, chain: chain(need.exportName) });
        if (need.kind !== 'service' || need.isProxy) continue;

        const target = services.implementationOf(need.token);
        if (classes.extendsBuiltIn(target, 'BaseComponent'))
          refuse('store_needs_page', { name: target.name, chain: chain(target.name) });
        else if (target === store && !inCircles.has(store)) {
          for (const member of path) inCircles.add(member);
          refuse('injection_cycle', { chain: chain(target.name) });
        } else if (!seen.has(target)) {
          seen.add(target);
          visit([...path, target]);
        }
      }
    };
    visit([store]);
  }
}
