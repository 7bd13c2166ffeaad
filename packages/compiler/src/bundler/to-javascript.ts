import { transform, type TransformFailure } from 'esbuild';
import { createDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { MappedCode } from '../emit/shared/source-map.js';
import type { Source } from '../source/source.js';
import type { TS } from '../typescript.js';

export type Loaded = { code: string; errors?: undefined } | { errors: Diagnostic[] };

/**
 * Strips the types, and appends a source map. Fields always compile to assignments, whatever the
 * project's settings: the browser's accessors rely on that, and the server must behave alike.
 */
export async function toJavaScript(
  mapped: MappedCode,
  source: Source,
  { experimentalDecorators }: TS.CompilerOptions,
): Promise<Loaded> {
  const map = Buffer.from(mapped.map()).toString('base64');
  try {
    const { code } = await transform(
      `${mapped.code}\n//# sourceMappingURL=data:application/json;base64,${map}`,
      {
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
      },
    );
    return { code };
  } catch (error) {
    // TypeScript's parser lets some things pass that are not JavaScript, such as `a ?? b || c`.
    const [first] = (error as Partial<TransformFailure>).errors ?? [];
    if (!first) throw error;
    const { line = 1, column = 0, lineText = '' } = first.location ?? {};
    const offset = mapped.offsetAt(
      line,
      Buffer.from(lineText).subarray(0, column).toString().length,
    );
    const code = source.file.endsWith('.ts') ? 'class_syntax' : 'expression_syntax';
    return {
      errors: [createDiagnostic(code, { reason: first.text.replace(/\.?$/, '.') }, source, offset)],
    };
  }
}
