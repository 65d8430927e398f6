import { join } from 'node:path';
import { execa } from 'execa';
import { describe, expect, test } from 'vitest';
import { generate, lintTemplates } from '../../src/index.js';
import { GO_MOD, go, lacksGo } from '../support/go.js';
import { kotlinComplaints, lacksKotlin, runKotlin } from '../support/kotlin.js';
import { workFolder, writeFiles } from '../support/paths.js';
import { read } from '../support/project.js';
import { lacksPython, python } from '../support/python.js';
import { recordingServer } from '../support/recording-server.js';
import { object, ok, ref, specOf } from '../support/specs.js';
import { lacksSwift, swiftErrors } from '../support/swift.js';
import { importGenerated, typeErrors } from '../support/typescript.js';
import { filesIn } from './support.js';

const spec = specOf({
  schemas: {
    Book: object({ id: { type: 'string', 'x-column': 'book_id' } }, { required: ['id'] }),
  },
  paths: { '/book': { get: { operationId: 'getBook', summary: 'One book', ...ok(ref('Book')) } } },
});

/** An SDK with these recipes, in a folder with the user's other files. */
async function cooked(pack: string, headings: string[], files = {}, output = 'sdk') {
  const recipes = headings.map((heading) => filesIn('cookbook.md', heading));
  for (const recipe of recipes) {
    const lines = Object.values(recipe).join('').trimEnd().split('\n');
    expect(lines.filter(Boolean).length).toBeGreaterThan(0);
    expect(lines.length).toBeLessThanOrEqual(10);
  }
  const cwd = writeFiles(workFolder(`cookbook-${pack}`), Object.assign({}, ...recipes, files));
  const selection = { cwd, pack, templates: 'my-templates' };
  expect((await lintTemplates(selection)).diagnostics).toEqual([]);
  expect((await generate({ ...selection, input: spec, output })).diagnostics).toEqual([]);
  return cwd;
}

test('a licence on every file', async () => {
  const files = {
    ...filesIn('cookbook.md', 'A licence on every file'),
    'openapi.yaml': JSON.stringify(spec),
  };
  const cwd = writeFiles(workFolder('cookbook-licence'), files);
  const { targets } = await generate({ cwd });
  for (const path of targets[0].created.filter((own) => own.endsWith('.ts')))
    expect(read(cwd, `sdk/${path}`), path).toMatch(/^\/\/ Copyright Acme\.\n\/\/ SPDX/);
  expect(await typeErrors(join(cwd, 'sdk'))).toBe('');
});

test('TypeScript traces, and has a file for each operation', async () => {
  const cwd = await cooked('typescript', [
    'TypeScript',
    'A file for each operation',
    "A line in each TypeScript method's doc comment",
  ]);
  expect(await typeErrors(join(cwd, 'sdk'))).toBe('');
  await importGenerated(join(cwd, 'sdk/index.ts'));
  const { url } = await recordingServer({ id: 'a' });
  const script = `await (await import('./sdk/index.ts.bundle.mjs')).createClient({ baseUrl: '${url}' }).book.getBook()`;
  const { stdout } = await execa(process.execPath, ['--input-type=module', '-e', script], { cwd });
  expect(stdout).toBe('GET /book');
  expect(read(cwd, 'sdk/groups/book.ts')).toContain(' * @see https://example.com/docs/getBook\n');
  expect(read(cwd, 'sdk/pages/get-book.md')).toBe('# One book\n\nGET /book\n');
});

test.skipIf(lacksPython())('Python traces, and has a base class', async () => {
  const acme = 'class Audited:\n    def audit(self) -> str:\n        return "audited"\n';
  const cwd = await cooked('python', ['Python', 'A Python base class'], { 'acme.py': acme });
  const { url } = await recordingServer({ id: 'a' });
  const script = `import sdk\nwith sdk.Client(base_url="${url}") as api: print(api.book.get_book().audit())`;
  expect((await python(cwd, ['-c', script])).all).toBe('GET /book\naudited');
});

test.skipIf(lacksGo())('Go traces, and has struct tags', async () => {
  const { url } = await recordingServer({ id: 'a' });
  const main = `package main
import ("context"; "fmt"; "reflect"; "example.test/app/sdk")
func main() {
  book, err := sdk.NewClient(sdk.WithBaseURL("${url}")).Book.GetBook(context.Background())
  fmt.Println(reflect.TypeOf(*book).Field(0).Tag, err)
}`;
  const cwd = await cooked('go', ['Go', 'Go struct tags from an extension'], {
    'go.mod': GO_MOD,
    'main.go': main,
  });
  expect((await go(cwd, ['run', '.'])).all).toBe('GET /book\njson:"id" db:"book_id" <nil>');
});

describe.skipIf(lacksKotlin())('Kotlin', () => {
  test('traces, and has an annotation and an interface', async () => {
    const { url } = await recordingServer({ id: 'a' });
    const main = `package com.acme
annotation class Entity
interface Audited
fun main() = kotlinx.coroutines.runBlocking<Unit> {
  val book: Audited = sdk.ApiClient(baseUrl = "${url}").book.getBook()
  println(book.javaClass.isAnnotationPresent(Entity::class.java))
  kotlin.system.exitProcess(0)
}`;
    const files = { 'src/main/kotlin/Main.kt': main };
    const cwd = await cooked(
      'kotlin',
      ['Kotlin', 'A Kotlin annotation and interface'],
      files,
      'src/main/kotlin/sdk',
    );
    expect(await kotlinComplaints(cwd)).toBe('');
    expect((await runKotlin(cwd, 'com.acme.MainKt')).trim()).toBe('GET /book\ntrue');
  });
});

test.skipIf(lacksSwift())('Swift traces, and its models are Identifiable', async () => {
  const use = 'func identify(_ book: Book) -> some Identifiable { book }';
  const cwd = await cooked('swift', ['Swift', 'Swift models that are Identifiable'], {
    'sdk/Use.swift': use,
  });
  expect(await swiftErrors(cwd, 'sdk', 6)).toBe('');
});
