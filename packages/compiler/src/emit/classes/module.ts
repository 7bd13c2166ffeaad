import MagicString from 'magic-string';
import { basename } from 'node:path';
import { findDecorator, type ClassInfo } from '../../classes/class-index.js';
import { readDecorator } from '../../classes/decorators.js';
import { globalName, hasModifier, type Module } from '../../classes/module.js';
import type { Component } from '../../declarations/components.js';
import type { Program } from '../../link/program.js';
import { relativePath } from '../../source/paths.js';
import { storeMembers } from '../../stores/server-members.js';
import { ts, type TS } from '../../typescript.js';
import { ModuleWriter, quote, VIEW_PREFIX, type Target } from '../shared/module-writer.js';
import { onOneLine } from '../shared/one-line.js';
import type { MappedCode } from '../shared/source-map.js';
import { guardFloatingPromises } from './floating-promises.js';
import { injectionMembers } from './injection.js';
import { reactiveMembers } from './reactive-fields.js';

/** Names a class across the build's separate bundles. */
export function classId(root: string, file: string, exportName: string | undefined): string {
  return `${relativePath(root, file)}#${exportName ?? ''}`;
}

/** One of the application's TypeScript files, with its decorators compiled away. Still TypeScript. */
export function emitModule(module: Module, target: Target, program: Program): MappedCode {
  const { declarations } = program;
  const { classes, components, graph, injection, serverInjection } = declarations;
  const { source, syntax } = module;
  const code = new MagicString(source.text);
  const writer = new ModuleWriter(`viewi/internal/${target}`, source.text);
  const topLevel = new Map<TS.Node, ClassInfo>(
    classes.inModule(module).map((info) => [info.node, info]),
  );

  let hasServerDecorator = false;
  const visit = (node: TS.Node): void => {
    const decorator = ts.isDecorator(node) && readDecorator(node, module, graph);
    if (decorator) {
      hasServerDecorator ||= decorator.name === 'Route' || decorator.name === 'Proxy';
      // Blanks keep every line and column where it was.
      code.update(node.getStart(), node.end, node.getText().replace(/[^\n]/g, ' '));
      return;
    }
    ts.forEachChild(node, visit);
    if (!ts.isClassLike(node) || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient)
      return;

    const info = topLevel.get(node);
    const members = info
      ? [
          ...injectionMembers(info, target, declarations, writer),
          ...identityMembers(info, target, program),
          ...storeMembers(info, declarations.stores),
        ]
      : [];
    if (target === 'client') {
      const isComponent =
        info !== undefined &&
        (components.byClass.has(info) || classes.extendsBuiltIn(info, 'BaseComponent'));
      members.push(...reactiveMembers(node, isComponent, module, code, writer));
    } else if (
      info &&
      (injection.dependencies.has(info) || serverInjection.dependencies.has(info))
    ) {
      guardFloatingPromises(node, code, writer.runtime);
    }
    if (members.length > 0) code.appendLeft(node.members.pos, ` ${members.join(' ')}`);
  };
  visit(syntax);

  // Imports are hoisted, so at the end they move no line, and they run after the file's own.
  const imports = target === 'client' ? viewImports(module, program) : [];
  // The file's own import may be unused by now, and only an import keeps it out of the browser.
  if (target === 'client' && hasServerDecorator) imports.push("import 'viewi/server';");
  if (code.hasChanged() || imports.length > 0)
    code.append(['', ...writer.preamble(), ...imports].join('\n'));
  const lineStarts = syntax.getLineStarts();
  return {
    code: code.toString(),
    map: () =>
      code
        .generateMap({
          source: encodeURIComponent(basename(source.file)),
          includeContent: true,
          hires: 'boundary',
        })
        .toString(),
    offsetAt: (line, column) =>
      Math.min(
        (lineStarts[line - 1] ?? 0) + column,
        (lineStarts[line] ?? source.text.length + 1) - 1,
      ),
  };
}

/** The class of a component that is a template alone. */
export function emitTemplateClass(component: Component, target: Target, program: Program): string {
  const identity =
    target === 'server'
      ? idMember(program, component.file, 'default')
      : viewMember(component, program);
  return `import { BaseComponent as $Base } from 'viewi';\nexport default class ${component.name} extends $Base { ${identity} }`;
}

function identityMembers(info: ClassInfo, target: Target, program: Program): string[] {
  const guards =
    findDecorator(info, 'Guards') &&
    info.decorators.filter(({ name }) => name === 'Guards').flatMap((found) => found.arguments);
  const component = program.declarations.components.byClass.get(info);
  return [
    guards ? `static $guards = () => [${guards.map(onOneLine).join(', ')}];` : '',
    target === 'server' ? routesMember(info, program) : '',
    target === 'server' ? nameMember(info, program) : '',
    target === 'server'
      ? idMember(program, info.file, info.exportName)
      : component
        ? viewMember(component, program)
        : '',
  ].filter(Boolean);
}

function routesMember(info: ClassInfo, { declarations }: Program): string {
  const routes = declarations.serverClasses.routes.get(info)?.map(({ action, decorator }) => {
    const args = decorator.arguments.map(onOneLine);
    return `[${quote(action)}, ${args.join(', ')}]`;
  });
  return routes ? `static $routes = () => [${routes.join(', ')}];` : '';
}

/** A bundler renames a class that mentions itself or has a namesake. Interceptors and errors show it. */
function nameMember(info: ClassInfo, { declarations }: Program): string {
  const { name, members } = info.node;
  const isOwn = (member: TS.ClassElement): boolean =>
    member.name?.getText() === 'name' && hasModifier(member, ts.SyntaxKind.StaticKeyword);
  if (!name || members.some(isOwn) || !declarations.serverInjection.dependencies.has(info))
    return '';
  return `static { ${globalName('Object', info.module)}.defineProperty(this, 'name', { value: ${quote(name.text)} }); }`;
}

function idMember({ root }: Program, file: string, exportName: string | undefined): string {
  return `static $id = ${quote(classId(root, file, exportName))};`;
}

function viewMember(component: Component, { hasDynamicTags, declarations }: Program): string {
  return hasDynamicTags
    ? `static $view = ${quote(declarations.components.resolve(component).name)};`
    : '';
}

/** A component class that is used as a value may reach a dynamic tag, which then needs its view. */
function viewImports(module: Module, { hasDynamicTags, declarations }: Program): string[] {
  if (!hasDynamicTags) return [];
  const { components, graph } = declarations;
  return [...module.imports.keys()].flatMap((name) => {
    const binding = module.valueNames.has(name) ? graph.lookUpLocal(name, module) : undefined;
    const component = components.find(binding);
    return component ? [`import ${quote(VIEW_PREFIX + components.resolve(component).name)};`] : [];
  });
}
