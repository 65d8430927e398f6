import ts from 'typescript-5';
import { INPUT, INTERNAL } from '../compare/lines.js';
import type { Direction } from '../compare/types.js';

export interface GraphOptions {
  /** What goes before the labels of a file's types, to tell namesakes apart. */
  prefixOf?(file: string): string;
  /** Types whose members are nobody's to use. */
  internal?: string[];
  /** Keeps to what a template can read: no functions, maps or sets. */
  dataOnly?: boolean;
}

const { TypeFlags, ObjectFlags, SymbolFlags, SignatureKind } = ts;
const SIMPLE = TypeFlags.StringLike | TypeFlags.NumberLike | TypeFlags.BigIntLike;
const flip = (direction: Direction) => (direction === 'in' ? 'out' : 'in');
const generic = (head: string, args: string[]) =>
  args.length > 0 ? `${head}<${args.join(', ')}>` : head;

/** Writes TypeScript types as the lines of a surface, with an `@Label` for each structure. */
export class TypeGraph {
  readonly #checker: ts.TypeChecker;
  readonly #labels = new Map<unknown, string>();
  readonly #directions = new Map<string, Set<Direction>>();
  readonly #lines = new Set<string>();

  constructor(
    private readonly program: ts.Program,
    private readonly options: GraphOptions = {},
  ) {
    this.#checker = program.getTypeChecker();
  }

  lines() {
    const inputs = [...this.#directions].filter(([, directions]) => !directions.has('out'));
    return [...this.#lines, ...inputs.map(([label]) => `${label} ${INPUT}`)];
  }

  /** `in` for a type that so far only users build. */
  directionOf(type: ts.Type): Direction {
    const directions = this.#directions.get(this.#labels.get(type));
    const variants = type.isUnion() ? type.types : [];
    const isInput = directions
      ? !directions.has('out')
      : variants.some((own) => this.directionOf(own) === 'in');
    return isInput ? 'in' : 'out';
  }

  /** `hint` labels a type that has no name. */
  print(type: ts.Type, direction: Direction, hint: string, dropUndefined = false): string {
    const checker = this.#checker;
    const symbol = type.aliasSymbol ?? type.getSymbol();
    if (this.options.internal?.includes(symbol?.name)) return INTERNAL;
    if (type.aliasSymbol?.declarations.some((own) => this.#isInPackage(own))) {
      const args = (type.aliasTypeArguments ?? []).map((own) => this.print(own, direction, hint));
      return generic(symbol.name, args);
    }
    if (type.isUnion()) return this.#union(type, direction, hint, dropUndefined);
    if (type.flags & TypeFlags.BooleanLiteral) return 'boolean';
    if (type.isTypeParameter()) return 'T';
    if (type.isLiteral()) return checker.typeToString(type);
    const parts = type.isIntersection() ? type.types : [type];
    const simple = parts.find(({ flags }) => flags & SIMPLE);
    if (simple) return checker.typeToString(checker.getBaseTypeOfLiteralType(simple));
    // What is computed from a type parameter has no members until it is used.
    if (parts.some(({ flags }) => flags & TypeFlags.Instantiable)) return INTERNAL;
    if (!(parts[0].flags & TypeFlags.Object)) return checker.typeToString(type);

    const { objectFlags = 0, target } = type as ts.TypeReference;
    const isReference = !type.isIntersection() && objectFlags & ObjectFlags.Reference;
    const withArguments = (head: string) => {
      const given = isReference ? checker.getTypeArguments(type as ts.TypeReference) : [];
      const args = given.slice(0, target?.typeParameters?.length ?? 0);
      return generic(
        head,
        args.map((own) => this.print(own, direction, hint)),
      );
    };
    if (checker.isArrayType(type)) return withArguments('Array');
    if (checker.isTupleType(type)) return withArguments('Tuple');
    if (this.#isForeign(type.getSymbol())) {
      return this.options.dataOnly ? INTERNAL : withArguments(type.getSymbol().name);
    }
    if (isReference) {
      // Users may pass an instance back to us, but it is still they who call its methods.
      const isInstance = target.objectFlags & ObjectFlags.Class;
      return withArguments(this.#structure(target, isInstance ? 'out' : direction, hint));
    }
    if (type.getProperties().length === 0) {
      const [signature, ...overloads] = type.getCallSignatures();
      if (signature && overloads.length === 0) return this.#signature(signature, direction, hint);
      const values = type.getStringIndexType();
      const isNamed = type.aliasSymbol && !type.aliasTypeArguments;
      if (values && !isNamed) return `Record<${this.print(values, direction, hint)}>`;
    }
    return this.#structure(type, direction, hint);
  }

  #isForeign(symbol?: ts.Symbol) {
    if (!symbol || !(symbol.flags & (SymbolFlags.Interface | SymbolFlags.Class))) return false;
    return symbol.declarations.some((own) => this.#isBuiltIn(own) || this.#isInPackage(own));
  }

  #isBuiltIn(declaration: ts.Declaration) {
    return this.program.isSourceFileDefaultLibrary(declaration.getSourceFile());
  }

  #isInPackage(declaration: ts.Declaration) {
    return (
      !this.#isBuiltIn(declaration) &&
      declaration.getSourceFile().fileName.includes('/node_modules/')
    );
  }

  /** The label of a type. `describe` runs once for each direction in which the type is used. */
  #labelled(key: unknown, type: ts.Type, direction: Direction, hint: string, describe) {
    if (!this.#labels.has(key)) {
      const symbol = type.aliasSymbol ?? type.getSymbol();
      const [declaration] = symbol?.declarations ?? [];
      const isNamed = declaration && !symbol.name.startsWith('__') && !type.aliasTypeArguments;
      const prefix = isNamed && this.options.prefixOf?.(declaration.getSourceFile().fileName);
      const side = type.getConstructSignatures().length > 0 ? '.class' : '';
      const stem = isNamed
        ? `@${prefix || ''}${symbol.name}${side}`
        : `@${hint.replace(/[^\w./-]/g, '')}`;
      let label = stem;
      for (let count = 2; this.#directions.has(label); count++) label = `${stem}~${count}`;
      this.#labels.set(key, label);
      this.#directions.set(label, new Set());
    }
    const label = this.#labels.get(key);
    if (!this.#directions.get(label).has(direction)) {
      this.#directions.get(label).add(direction);
      for (const line of describe(label)) this.#lines.add(`${label} ${line}`);
    }
    return label;
  }

  #union(type: ts.UnionType, direction: Direction, hint: string, dropUndefined: boolean) {
    const variants = type.types.filter(
      (own) => !(dropUndefined && own.flags & TypeFlags.Undefined),
    );
    const text = (name: string) =>
      [...new Set(variants.map((own) => this.print(own, direction, name)))].sort().join(' | ');
    if (!type.aliasSymbol && variants.length < 6) return text(hint);
    const key = variants.map((own) => (own as ts.Type & { id: number }).id).join();
    return this.#labelled(key, type, direction, hint, (label) => [`=: ${text(label)}`]);
  }

  #structure(type: ts.Type, direction: Direction, hint: string) {
    return this.#labelled(type, type, direction, hint, (label: string) => {
      const values = type.getStringIndexType();
      const signatures = (name: string, kind: ts.SignatureKind) =>
        this.#checker
          .getSignaturesOfType(type, kind)
          .map((own) => `${name}: ${this.#signature(own, direction, label)}`);
      return [
        ...type.getProperties().flatMap((own) => this.#member(own, direction, label)),
        ...(values ? [`[key]: ${this.print(values, direction, `${label}.value`)}`] : []),
        ...signatures('()', SignatureKind.Call),
        ...signatures('new', SignatureKind.Construct),
      ];
    });
  }

  #member(member: ts.Symbol, direction: Direction, owner: string) {
    const [declaration] = member.declarations ?? [];
    const modifiers = declaration ? ts.getCombinedModifierFlags(declaration) : 0;
    const name = member.name.replace(/^__@(\w+)@\d+$/, '[$1]');
    if (/^[_#]|^prototype$/.test(name) || modifiers & ts.ModifierFlags.Private) return [];
    // What comes from another package is as that package's version has it.
    if (declaration && this.#isInPackage(declaration)) return [];
    const type = this.#checker.getTypeOfSymbol(member);
    const isFunction = this.#checker.getNonNullableType(type).getCallSignatures().length > 0;
    if (isFunction && this.options.dataOnly) return [];
    const mayLack = type.isUnion() && type.types.some(({ flags }) => flags & TypeFlags.Undefined);
    const optional = Boolean(member.flags & SymbolFlags.Optional) || mayLack;
    const isBuiltIn = declaration && this.#isBuiltIn(declaration);
    const printed = isBuiltIn
      ? INTERNAL
      : this.print(type, direction, `${owner}.${name}`, optional);
    return [`${name}${optional ? '?' : ''}: ${printed}`];
  }

  #signature(signature: ts.Signature, direction: Direction, hint: string) {
    const types = signature.parameters.map((own) => this.#checker.getTypeOfSymbol(own));
    const parameters = signature.parameters.map(({ name, valueDeclaration }, at) => {
      const node = valueDeclaration as ts.ParameterDeclaration | undefined;
      const isRest = Boolean(node?.dotDotDotToken);
      const optional = isRest || Boolean(node && this.#checker.isOptionalParameter(node));
      const shown = name.startsWith('__') ? 'options' : name;
      const type = this.print(types[at], flip(direction), `${hint}.${shown}`, optional);
      return `${isRest ? '...' : ''}${shown}${optional ? '?' : ''}: ${type}`;
    });
    // `defineConfig` gives back what it got, which does not make a config ours to build.
    const result = signature.getReturnType();
    const way = types.includes(result) && hint.includes('define') ? flip(direction) : direction;
    const printed = this.print(result, way, `${hint}.result`);
    return `fn(${[parameters.join(', '), `=> ${printed}`].join(' ').trim()})`;
  }
}
