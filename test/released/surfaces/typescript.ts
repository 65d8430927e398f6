import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript-5';
import { TypeGraph } from './type-graph.js';

export function programOf(files: string[], options: ts.CompilerOptions = {}) {
  return ts.createProgram(files, {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    resolveJsonModule: true,
    types: [],
    ...options,
  });
}

/** The exports of modules, which are given as paths by name. */
export function moduleLines(
  program: ts.Program,
  graph: TypeGraph,
  modules: Record<string, string>,
  isPublic = (_name: string) => true,
) {
  const checker = program.getTypeChecker();
  const exported = Object.entries(modules).flatMap(([module, path]) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
      .filter(({ name }) => isPublic(name))
      .map((own) => {
        const symbol = own.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(own) : own;
        return { module, name: own.name, symbol };
      }),
  );
  const values = exported
    .filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Value)
    .map(({ module, name, symbol }) => {
      const type = graph.print(checker.getTypeOfSymbol(symbol), 'out', name);
      return `${module} ${name}: ${type}`;
    });
  // The values have shown which types only users build, and exporting one does not change that.
  const types = exported
    .filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Type)
    .map(({ module, name, symbol }) => {
      const type = checker.getDeclaredTypeOfSymbol(symbol);
      return `${module} type ${name}: ${graph.print(type, graph.directionOf(type), name)}`;
    });
  return [...values, ...types];
}

/** What these modules of a generated SDK export. */
export function typescriptLines(folder: string, entries: string[]) {
  const present = readdirSync(folder, { recursive: true });
  const modules = Object.fromEntries(
    entries.flatMap((name) => {
      const path = [`${name}.ts`, join(name, 'index.ts')].find((own) => present.includes(own));
      return path ? [[name, join(folder, path)]] : [];
    }),
  );
  const program = programOf(Object.values(modules));
  const graph = new TypeGraph(program, { internal: ['ClientCore', 'ApiOperation', 'Rule'] });
  // These describe the API to the runtime.
  const isPublic = (name: string) => !/^apiDescription$|^[a-z]\w+(Operation|Paging)$/.test(name);
  return [...moduleLines(program, graph, modules, isPublic), ...graph.lines()];
}
