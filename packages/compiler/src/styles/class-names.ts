import type { Expression, Node, Piece, TextPart, Value } from '../analyse/ir.js';
import type { Program } from '../link/program.js';
import { ts, type TS } from '../typescript.js';

/** Stands for a value that is only known at run time. No source can hold it. */
const HOLE = '\0';

/** The classes that an application's source can give an element. In doubt, a class is among them. */
export class ClassNames {
  readonly #words = new Set<string>();
  readonly #prefixes = new Set<string>();
  readonly #suffixes = new Set<string>();
  readonly #infixes: string[] = [];

  constructor(program: Program) {
    for (const component of program.templates.keys()) {
      for (const node of program.allNodesOf(component)) this.#readNode(node);
      this.#readExpressions(program.nodesOf(component));
    }
    for (const { syntax } of program.declarations.graph.modules.values()) this.#readCode(syntax);
  }

  has(name: string): boolean {
    if (this.#words.has(name)) return true;
    for (let cut = 0; cut <= name.length; cut++) {
      if (this.#prefixes.has(name.slice(0, cut)) || this.#suffixes.has(name.slice(cut)))
        return true;
    }
    return this.#infixes.some((infix) => name.includes(infix));
  }

  #readNode(node: Node): void {
    if (node.kind === 'text' && node.isRaw) this.#readText(withHoles(node.parts), false);
    if (node.kind === 'slot' && node.data) this.#readText(textOf(node.data), false);
    if (node.kind === 'document') this.#readNode(node.html);
    if (!('attributes' in node)) return;
    for (const { target, name } of node.refinements) if (target === 'class') this.#words.add(name);
    for (const attribute of node.attributes) {
      if (attribute.kind === 'spread') continue;
      const name = attribute.kind === 'named' ? attribute.name : 'class';
      // Any prop may end up as a class, and scripts take classes from data attributes.
      if (node.kind !== 'element' || node.name.includes('-') || /class|^data-|^on/.test(name))
        this.#readText(textOf(attribute.value), name === 'class');
    }
  }

  /** Finds expressions by their shape, so that no kind of node can be overlooked. */
  #readExpressions(part: unknown): void {
    if (typeof part !== 'object' || part === null) return;
    if ('pieces' in part) {
      const code = codeOf((part as Expression).pieces).trim();
      if (!/['"`{]/.test(code)) return;
      const text = code.startsWith('{') ? `(${code})` : code;
      return this.#readCode(ts.createSourceFile('expression.ts', text, ts.ScriptTarget.Latest));
    }
    for (const [key, value] of Object.entries(part)) {
      if (key !== 'component') this.#readExpressions(value);
    }
  }

  #readCode(syntax: TS.SourceFile): void {
    // No recursion: a long chain of `+` is a deep tree.
    const nodes: TS.Node[] = [syntax];
    for (const node of nodes) {
      if (ts.isImportDeclaration(node)) continue;
      if (ts.isStringLiteralLike(node)) this.#readText(node.text, false);
      else if (ts.isTemplateExpression(node)) {
        const texts = [node.head, ...node.templateSpans.map(({ literal }) => literal)];
        this.#readText(texts.map(({ text }) => text).join(HOLE), false);
      } else if (
        ts.isBinaryExpression(node) &&
        node.operatorToken.kind === ts.SyntaxKind.PlusToken
      ) {
        const left = ts.isBinaryExpression(node.left) ? node.left.right : node.left;
        if (ts.isStringLiteralLike(left)) this.#readText(left.text + HOLE, false);
      } else if (ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node)) {
        // As in classes({ active: isActive }).
        if (ts.isIdentifier(node.name)) this.#words.add(node.name.text);
      }
      ts.forEachChild(node, (child) => void nodes.push(child));
    }
  }

  /** Text that is not known to be a class list may also be markup or a selector. */
  #readText(text: string, isClassList: boolean): void {
    const splits = isClassList ? [/\s+/] : [/\s+/, /[\s"'`<>=]+/, /[^\p{L}\p{N}_\0-]+/u];
    for (const word of splits.flatMap((separator) => text.split(separator))) {
      const parts = word.split(HOLE);
      const [first, last] = [parts[0], parts.at(-1)!];
      for (const part of parts) this.#words.add(part);
      if (parts.length > 1 ? first : /\w[-_]+$/.test(first)) this.#prefixes.add(first);
      // Elsewhere `${count}s` would keep every class that ends in an s.
      else if (isClassList ? parts.length > 1 && last : /^[-_]+\w/.test(last))
        this.#suffixes.add(last);
      else if (isClassList) this.#infixes.push(...parts.slice(1, -1).filter(Boolean));
    }
  }
}

function withHoles(parts: TextPart[]): string {
  return parts.map((part) => (typeof part === 'string' ? part : HOLE)).join('');
}

function textOf(value: Value): string {
  return value.kind === 'literal'
    ? value.text
    : value.kind === 'parts'
      ? withHoles(value.parts)
      : '';
}

function codeOf(pieces: Piece[]): string {
  const textOfPiece = (piece: Piece): string => {
    if (piece.kind === 'code') return piece.text;
    if (piece.kind === 'comparison') return `${codeOf(piece.left)} === ${codeOf(piece.right)}`;
    return 'value';
  };
  return pieces.map(textOfPiece).join('');
}
