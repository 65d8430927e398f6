import { basename } from 'node:path';
import { expect, test } from 'vitest';
import type { Diagnostic } from '../../src/diagnostics.js';
import { load } from './support.js';

const files = {
  'api.yaml': `swagger: '2.0'
paths:
  /a:
    post:
      parameters:
        - {name: f, in: formData, type: string}
        - name: n
          in: query
          type: integer
      responses:
        200:
          schema: {$ref: pet.json}
  /b:
    $ref: item.yaml
    x-own: 1
definitions:
  Base: &base {type: object}
  "Copy": *base
`,
  'item.yaml': '# An item.\n---\nget:\n  tags: [a, b]\n',
  'pet.json': '{\n  "properties": {\n    "a/b": {}\n  }\n}',
};

const about = (pointer: string): Diagnostic => ({
  severity: 'warning',
  code: 'c',
  message: '',
  pointer,
});
const post = '#/paths/~1a/post';
const form = `${post}/requestBody/content/application~1x-www-form-urlencoded`;

test('pointers lead back through the upgrade and the bundling', async () => {
  const want = {
    [`${post}/parameters/0/schema/type`]: `api.yaml:9:11 ${post}/parameters/1/type`,
    [`${form}/schema/properties/f`]: `api.yaml:6:11 ${post}/parameters/0`,
    [`${post}/responses/200/content/application~1json/schema`]: `api.yaml:12:11 ${post}/responses/200/schema`,
    '#/components/schemas/pet/properties/a~1b': 'pet.json:3:5 #/properties/a~1b',
    '#/components/schemas/Copy/type': 'api.yaml:18:3 #/definitions/Copy/type',
    '#/paths/~1b/get/tags/1': 'item.yaml:4:13 #/get/tags/1',
    '#/paths/~1b/x-own': 'api.yaml:15:5 #/paths/~1b/x-own',
  };
  const located = (await load(files)).locate(Object.keys(want).map(about), { lines: true });
  expect(
    located.map(
      ({ file = '', line, column, pointer }) => `${basename(file)}:${line}:${column} ${pointer}`,
    ),
  ).toEqual(Object.values(want));
});

test('lines can be added later, and locating twice changes nothing', async () => {
  const { locate } = await load(files);
  const given = [about(`${post}/parameters/0`), about('#/components/schemas/pet')];
  const quick = locate(given, { lines: false });
  expect(quick.map(({ line }) => line)).toEqual([undefined, undefined]);
  expect(locate(quick, { lines: true })).toEqual(locate(given, { lines: true }));
});
