import { describe, expect, test } from 'vitest';
import { tempFolder } from '../support/paths.js';
import { findBreaks } from './compare/breaks.js';
import { surfaces } from './surfaces/index.js';

// Small SDKs change as real ones will, to show that each language's reader tells additions from breaks.

interface Sample {
  path: string;
  released: string;
  /** Replacements that are all made at once, and break nothing. */
  additions: [from: string, to: string][];
  /** Replacements that are also made at once, each with the entry that it breaks. */
  breaks: [from: string, to: string, entry: RegExp][];
}

const SAMPLES: Record<string, Sample> = {
  'sdk-typescript': {
    path: 'typescript/sdk/index.ts',
    released: `
export interface Args { id: number; key?: string }
export class Client { get(args: Args): string { return ''; } }
export function use(client: Client): void {}`,
    additions: [
      ['id: number;', 'id: number; more?: string;'],
      ['(args: Args)', '(args: Args, wait?: number)'],
      ['class Client {', 'class Client { list(): void {}'],
    ],
    breaks: [
      ['key?:', 'key:', /^@Args key\?:/],
      ['id: number;', 'id: number; more: string;', /^@Args more:/],
    ],
  },
  'sdk-python': {
    path: 'python/shop/__init__.py',
    released: `
class Client:
    def get(self, id: int, *, key: str = "") -> str: ...
    def put(self, id: int) -> None: ...
`,
    additions: [
      ['*, key', '*, wait: float = 0, key'],
      ['class Client:', 'class Client:\n    def list(self) -> None: ...'],
    ],
    breaks: [
      ['key: str = ""', 'key: str', /Client get:/],
      ['put(self, id', 'put(self, book', /Client put:/],
    ],
  },
  'sdk-go': {
    path: 'go/sdk/sdk.go',
    released: `package sdk
type API interface { Get(id int) error }
type Params struct { ID int }
type Client struct { Name string }
func (*Client) Get(id int) error { return nil }
`,
    additions: [
      ['ID int', 'ID int; Key *string'],
      ['func (*Client)', 'func (*Client) List() {}\nfunc (*Client)'],
    ],
    breaks: [
      ['interface {', 'interface { List();', /^API List:/],
      ['ID int', 'ID int; tags []string', /^Params is comparable/],
    ],
  },
  'sdk-kotlin': {
    path: 'kotlin/src/main/kotlin/sdk/Sdk.kt',
    released: `package sdk
public interface Api {
    public suspend fun get(id: Long): String
}
public data class Options(
    public val retries: Int = 2,
)
public class Client(url: String? = null)
`,
    additions: [
      ['Api {', 'Api {\n    public suspend fun first(id: Long = 1): String = get(id)'],
      ['Api {', 'Api {\n    public suspend fun second(): String =\n        get(2)'],
      ['Api {', 'Api {\n    public fun close() {\n    }'],
      ['Api {', 'Api {\n    public val name: String\n        get() = "api"'],
      ['= 2,', '= 2,\n    public val key: String? = null,'],
      ['= null)', '= null, agent: String = "")'],
    ],
    breaks: [
      ['Api {', 'Api {\n    public fun list(page: Int = 1): String', /Api list:/],
      ['(id: Long)', '(id: Long, wait: Int = 0)', /Api get:/],
      ['Client(', 'Client(agent: String = "", ', /Client constructor:/],
    ],
  },
  'sdk-swift': {
    path: 'swift/SDK/SDK.swift',
    released: `
public protocol API {
    func get(id: Int) async throws -> String
}
public struct Client {
    public init(url: String? = nil) {}
}
// end`,
    additions: [
      [
        '// end',
        'extension API {\n    public func first() async throws -> String { "" }\n}\n// end',
      ],
      ['API {', 'API {\n    func close()'],
      ['// end', 'public extension API {\n    func close() {}\n}'],
      ['init(', 'init(agent: String = "", '],
    ],
    breaks: [
      ['API {', 'API {\n    func list() -> String', /^API list:/],
      ['String? = nil', 'String?', /^Client init:/],
    ],
  },
};

for (const [name, { path, released, additions, breaks }] of Object.entries(SAMPLES)) {
  const { read, lacksToolchain } = surfaces[name];
  const linesOf = (text: string) => read({ checkout: '', project: tempFolder({ [path]: text }) });

  async function brokenBy(changes: [string, string, RegExp?][]) {
    const changed = changes.reduce((text, [from, to]) => {
      expect(text).toContain(from);
      return text.replace(from, to);
    }, released);
    return findBreaks(await linesOf(released), await linesOf(changed)).map(({ entry }) => entry);
  }

  describe.skipIf(lacksToolchain?.())(name, () => {
    test('additions pass', async () => {
      expect(await brokenBy(additions)).toEqual([]);
    });

    test('incompatible changes fail', async () => {
      const entries = breaks.map(([, , entry]) => expect.stringMatching(entry));
      expect(await brokenBy(breaks)).toEqual(expect.arrayContaining(entries));
    });
  });
}
