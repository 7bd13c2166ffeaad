import type { ClassInfo } from '../../classes/class-index.js';
import { globalName } from '../../classes/module.js';
import type { Declarations } from '../../declarations/declarations.js';
import type { Dependencies, Dependency } from '../../declarations/dependencies.js';
import { isServerCode } from '../../declarations/server-classes.js';
import { ownLifetime } from '../../declarations/services.js';
import { quote, type ModuleWriter, type Target } from '../shared/module-writer.js';
import { InjectedValues } from './injected-values.js';

/** The static members that tell a container how to make a class, and how to call its methods. */
export function injectionMembers(
  info: ClassInfo,
  target: Target,
  declarations: Declarations,
  module: ModuleWriter,
): string[] {
  const values = new InjectedValues(info, target, declarations.services, module);
  const { container, link } = values;
  const instance = module.free('$instance');
  const resolver = (list: Dependency[]): string =>
    `(${container}, ${link}) => [${list.map((dependency) => values.of(dependency)).join(', ')}]`;

  const { ofConstructor, ofInit, ofFields = [] } = dependenciesOf(info, target, declarations) ?? {};
  const lifetime = ownLifetime(info);
  const assignments = ofFields.map(
    (field) =>
      `${instance}${/^["']/.test(field.name) ? `[${field.name}]` : `.${field.name}`} = ${values.of(field)};`,
  );
  const inherited = `${globalName('Object', info.module)}.getPrototypeOf(this).$injectFields?.(${instance}, ${container}, ${link});`;
  const methods = (target === 'server' && declarations.serverInjection.methods.get(info)) || [];
  const resolvers = [...methods].map(([name, list]) => `${quote(name)}: ${resolver(list)}`);
  return [
    lifetime && `static $lifetime = ${quote(lifetime)};`,
    ofConstructor && `static $arguments = ${resolver(ofConstructor)};`,
    ofInit && `static $initArguments = ${resolver(ofInit)};`,
    ofFields.length > 0 &&
      `static $injectFields = (${instance}, ${container}, ${link}) => { ${inherited} ${assignments.join(' ')} };`,
    resolvers.length > 0 && `static $methods = { ${resolvers.join(', ')} };`,
    target === 'server' && info.isAbstract && 'static $abstract = true;',
    values.hasProxy && `static $proxies = ${module.runtime}.enableProxies();`,
  ].filter((member) => typeof member === 'string');
}

function dependenciesOf(
  info: ClassInfo,
  target: Target,
  { graph, injection, serverInjection }: Declarations,
): Dependencies | undefined {
  // Server code is compiled for the browser only under test.
  const isOnServer =
    target === 'server' || isServerCode(info.module) || graph.storeFiles.has(info.file);
  return (
    injection.dependencies.get(info) ??
    (isOnServer ? serverInjection.dependencies.get(info) : undefined)
  );
}
