import type TypeScript from 'typescript-5';
import { isInside } from '../display-path.js';
import modelSchema from '../model/view-model.schema.json' with { type: 'json' };
import { pascalCase } from '../names/casing.js';
import { NameScope } from '../names/name-scope.js';
import { IMPORTS_CONTEXT, MODEL_ID, type ViewSchema } from './schema-format.js';
import { holdsSpecText } from './spec-text.js';

type Type = TypeScript.Type;

export interface Compiler {
  ts: typeof TypeScript;
  program: TypeScript.Program;
  /** Where the view-model's own types are declared. */
  modelFolder: string;
}

/**
 * The schema of what a language module's `prepare` and `imports` return. The view-model's types
 * stand in it by reference, so it stays small, and stays right when they gain a field.
 */
export function viewSchemaOf(compiler: Compiler, path: string): ViewSchema {
  const { ts, program } = compiler;
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(path);
  const exported = file?.statements.find(ts.isExportAssignment)?.expression;
  const returned = (node: TypeScript.Node | undefined, part: string): Type | undefined => {
    const member = node && checker.getTypeAtLocation(node).getProperty(part);
    const type = member && checker.getNonNullableType(checker.getTypeOfSymbol(member));
    return type?.getCallSignatures()[0]?.getReturnType();
  };
  // `defineLanguage` gives the declared view, but only its argument knows what `imports` returns.
  let written: TypeScript.Node | undefined = exported;
  if (written && ts.isIdentifier(written)) {
    const declaration = checker.getSymbolAtLocation(written)?.valueDeclaration;
    if (declaration && ts.isVariableDeclaration(declaration)) written = declaration.initializer;
  }
  if (written && ts.isCallExpression(written)) written = written.arguments[0];

  const writer = new SchemaWriter(compiler);
  const view = returned(exported, 'prepare') ?? returned(written, 'prepare');
  const imports = returned(written, 'imports');
  const root = view ? writer.of(view, 'View') : {};
  if (imports) writer.definitions[IMPORTS_CONTEXT] = writer.of(imports, 'Imports');
  const $schema = 'http://json-schema.org/draft-07/schema#';
  return { $schema, ...root, definitions: writer.definitions };
}

class SchemaWriter {
  readonly definitions: Record<string, ViewSchema> = {};
  readonly #compiler: Compiler;
  readonly #checker: TypeScript.TypeChecker;
  readonly #names = new Map<Type, string>();
  readonly #scope = new NameScope({ reserved: [IMPORTS_CONTEXT] });

  constructor(compiler: Compiler) {
    this.#compiler = compiler;
    this.#checker = compiler.program.getTypeChecker();
  }

  /** `hint` names a type that has no name of its own. */
  of(type: Type, hint: string): ViewSchema {
    const { TypeFlags } = this.#compiler.ts;
    if (type.isStringLiteral() || type.isNumberLiteral()) return { const: type.value };
    const parts = type.isIntersection() ? type.types : [type];
    const has = (flag: TypeScript.TypeFlags): boolean => parts.some(({ flags }) => flags & flag);
    if (has(TypeFlags.StringLike)) return { type: 'string' };
    if (has(TypeFlags.NumberLike)) return { type: 'number' };
    if (has(TypeFlags.BooleanLike)) return { type: 'boolean' };
    if (has(TypeFlags.Null)) return { type: 'null' };
    if (!has(TypeFlags.Object | TypeFlags.Union)) return {};

    const symbol = type.aliasSymbol ?? type.getSymbol();
    if (symbol && this.#isOfModel(symbol) && symbol.name in modelSchema.definitions) {
      return { $ref: `${MODEL_ID}#/definitions/${symbol.name}` };
    }
    const isList = this.#checker.isArrayLikeType(type);
    if (!type.aliasSymbol && (isList || type.isUnion())) return this.#describe(type, hint);
    let name = this.#names.get(type);
    if (name === undefined) {
      const isNamed = symbol && !symbol.name.startsWith('__') && !type.aliasTypeArguments;
      name = this.#scope.claim(pascalCase(isNamed ? symbol.name : hint) || 'Part');
      this.#names.set(type, name);
      this.definitions[name] = {};
      this.definitions[name] = this.#describe(type, name);
    }
    return { $ref: `#/definitions/${name}` };
  }

  #describe(type: Type, hint: string): ViewSchema {
    const { ts, program } = this.#compiler;
    if (type.isUnion()) {
      const present = type.types.filter(({ flags }) => !(flags & ts.TypeFlags.Undefined));
      const schemas = present.map((member) => this.of(member, hint));
      const anyOf = [
        ...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values(),
      ];
      return anyOf.length === 1 && anyOf[0] ? anyOf[0] : { anyOf };
    }
    if (this.#checker.isArrayLikeType(type)) {
      const item = type.getNumberIndexType();
      return { type: 'array', items: item ? this.of(item, hint) : {} };
    }
    if (type.isIntersection())
      return this.#combined(type.types.map((member) => this.of(member, hint)));
    const declarations = type.getSymbol()?.declarations ?? [];
    const isBuiltIn = declarations.some(
      (declaration) =>
        ts.isInterfaceDeclaration(declaration) &&
        program.isSourceFileDefaultLibrary(declaration.getSourceFile()),
    );
    if (isBuiltIn) return {};
    const bases = type.isClassOrInterface() ? this.#checker.getBaseTypes(type) : [];
    const isOwn = ({ valueDeclaration }: TypeScript.Symbol): boolean =>
      bases.length === 0 ||
      declarations.some((declaration) => declaration === valueDeclaration?.parent);
    const declared = this.#object(type, type.getProperties().filter(isOwn), hint);
    return bases.length === 0
      ? declared
      : this.#combined([...bases.map((base) => this.of(base, hint)), declared]);
  }

  /** The view-model's parts go first, since a later part's field refines an earlier one's. */
  #combined(parts: ViewSchema[]): ViewSchema {
    const rank = ({ $ref }: ViewSchema): number => ($ref?.startsWith(MODEL_ID) ? 0 : 1);
    return { allOf: parts.sort((a, b) => rank(a) - rank(b)) };
  }

  #object(type: Type, members: TypeScript.Symbol[], hint: string): ViewSchema {
    const { ts } = this.#compiler;
    const properties: Record<string, ViewSchema> = {};
    const required: string[] = [];
    for (const member of members) {
      const memberType = this.#checker.getTypeOfSymbol(member);
      if (memberType.getCallSignatures().length > 0 || /^(#|__[@#])/.test(member.name)) continue;
      const description = ts.displayPartsToString(member.getDocumentationComment(this.#checker));
      properties[member.name] = {
        ...this.of(memberType, `${hint} ${member.name}`),
        ...(description && { description }),
        ...(this.#isSpecText(member) && { 'x-spec-text': true }),
      };
      const mayLack =
        memberType.isUnion() &&
        memberType.types.some(({ flags }) => flags & ts.TypeFlags.Undefined);
      if (!mayLack && !(member.flags & ts.SymbolFlags.Optional)) required.push(member.name);
    }
    const rest = type.getStringIndexType();
    const additionalProperties = rest && this.of(rest, `${hint} value`);
    return { type: 'object', properties, required, additionalProperties };
  }

  /** A field that `Pick`, `Omit` or a spread took from the view-model is still what it was there. */
  #isSpecText(member: TypeScript.Symbol): boolean {
    if (member.getJsDocTags().some(({ name }) => name === 'specText')) return true;
    const owner = member.declarations?.[0]?.parent;
    const name = owner && this.#compiler.ts.isInterfaceDeclaration(owner) ? owner.name.text : '';
    return this.#isOfModel(member) && holdsSpecText(name, member.name);
  }

  #isOfModel({ declarations }: TypeScript.Symbol): boolean {
    const file = declarations?.[0]?.getSourceFile().fileName;
    return file !== undefined && isInside(this.#compiler.modelFolder, file);
  }
}
