import { transform, type TransformFailure } from 'esbuild';
import { createDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { MappedCode } from '../emit/shared/source-map.js';
import type { Source } from '../source/source.js';
import type { TS } from '../typescript.js';

export type Loaded = { code: string; errors?: undefined } | { errors: Diagnostic[] };

/** Emitted code that may still hold types. Each of its forms ends with a source map. */
export class TypedModule {
  #typeScript: string | undefined;
  #javaScript: Promise<Loaded> | undefined;

  constructor(
    readonly mapped: MappedCode,
    readonly source: Source,
    private readonly options: TS.CompilerOptions,
  ) {}

  get isView(): boolean {
    return !this.source.file.endsWith('.ts');
  }

  toTypeScript(): string {
    if (this.#typeScript === undefined) {
      const map = Buffer.from(this.mapped.map()).toString('base64');
      this.#typeScript = `${this.mapped.code}\n//# sourceMappingURL=data:application/json;base64,${map}`;
    }
    return this.#typeScript;
  }

  /**
   * Fields always compile to assignments, whatever the project's settings: the browser's accessors
   * rely on that, and the server must behave alike.
   */
  toJavaScript(): Promise<Loaded> {
    const { experimentalDecorators } = this.options;
    return (this.#javaScript ??= transform(this.toTypeScript(), {
      loader: 'ts',
      target: 'es2022',
      charset: 'utf8',
      sourcemap: 'inline',
      tsconfigRaw: {
        compilerOptions: {
          useDefineForClassFields: false,
          experimentalDecorators,
          alwaysStrict: true,
        },
      },
    }).then(
      ({ code }) => ({ code }),
      (error: unknown) => ({ errors: [this.#diagnose(error)] }),
    ));
  }

  /** TypeScript's parser lets some things pass that are not JavaScript, such as `a ?? b || c`. */
  #diagnose(error: unknown): Diagnostic {
    const [first] = (error as Partial<TransformFailure>).errors ?? [];
    if (!first) throw error;
    const { line = 1, column = 0, lineText = '' } = first.location ?? {};
    const offset = this.mapped.offsetAt(
      line,
      Buffer.from(lineText).subarray(0, column).toString().length,
    );
    const code = this.isView ? 'expression_syntax' : 'class_syntax';
    return createDiagnostic(code, { reason: first.text.replace(/\.?$/, '.') }, this.source, offset);
  }
}
