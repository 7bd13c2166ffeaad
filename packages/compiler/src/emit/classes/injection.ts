import type { ClassInfo } from '../../classes/class-index.js';
import type { Declarations } from '../../declarations/declarations.js';
import type { Dependency } from '../../declarations/dependencies.js';
import { ownLifetime } from '../../declarations/services.js';
import { quote, type ModuleWriter } from '../shared/module-writer.js';

/** The static members that tell a container how to make a class. */
export function injectionMembers(
  info: ClassInfo,
  { injection, services }: Declarations,
  module: ModuleWriter,
): string[] {
  // A class that is named by `import type` has no value in the file, so each gets its own import.
  const reference = (other: ClassInfo): string =>
    other.file === info.file ? other.name : module.importClass(other);

  const valueOf = (dependency: Dependency): string => {
    if (dependency.kind === 'route-parameter') {
      return `$$.routeParameter($container, ${quote(dependency.name)}, ${quote(dependency.type)}, ${dependency.hasDefault})`;
    }
    if (dependency.kind !== 'service' && dependency.kind !== 'built-in') return 'undefined';
    const token =
      dependency.kind === 'service'
        ? reference(dependency.token)
        : module.import(dependency.specifier, dependency.exportName);
    if (dependency.scope === 'parent') return `$$.findProvided($link.enclosing, ${token})`;
    const made =
      dependency.kind === 'service'
        ? reference(services.implementationOf(dependency.token))
        : token;
    if (dependency.scope === 'component')
      return `$$.provideAt($link, ${token}, $container.create(${made}))`;
    if (dependency.scope) return `$container.get(${token}, ${made}, ${quote(dependency.scope)})`;
    return `$container.get(${made === token ? token : `${token}, ${made}`})`;
  };
  const resolver = (name: string, list: Dependency[]): string =>
    `static ${name} = ($container, $link) => [${list.map(valueOf).join(', ')}];`;

  const { ofConstructor, ofInit, ofFields = [] } = injection.dependencies.get(info) ?? {};
  const lifetime = ownLifetime(info);
  const assignments = ofFields.map(
    (field) =>
      `$instance${/^["']/.test(field.name) ? `[${field.name}]` : `.${field.name}`} = ${valueOf(field)};`,
  );
  const inherited = 'Object.getPrototypeOf(this).$injectFields?.($instance, $container, $link);';
  return [
    lifetime && `static $lifetime = ${quote(lifetime)};`,
    ofConstructor && resolver('$arguments', ofConstructor),
    ofInit && resolver('$initArguments', ofInit),
    ofFields.length > 0 &&
      `static $injectFields = ($instance, $container, $link) => { ${inherited} ${assignments.join(' ')} };`,
  ].filter((member) => typeof member === 'string');
}
