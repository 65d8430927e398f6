import { expect, test } from 'vitest';
import { withoutHtml } from '../../src/html.js';

test.each([
  ['<p>One.</p>\n\n<p>Two <em>words</em>.</p>', 'One.\n\nTwo words.'],
  ['<p>Set <code>a &lt; b</code>&nbsp;&#33;</p>', 'Set `a < b` !'],
  ['Either:<ul>\n<li><p>this</p></li><li>that</li></ul>', 'Either:\n\n- this\n\n- that'],
  ['One<br>two', 'One\ntwo'],
  ['<a href="https://example.com/?a&amp;b">Docs</a>', '[Docs](https://example.com/?a&b)'],
  ['<a href="/docs">Docs</a>', 'Docs'],
  ['<pre><code>a()</code></pre>', '```\na()\n```'],
  ['<p>Send Bearer <token> or `<b>`.</p>', 'Send Bearer <token> or `<b>`.'],
  ['<p>&unknown; &#0; &constructor;</p>', '&unknown; &#0; &constructor;'],
])('%j reads as %j', (html, text) => {
  expect(withoutHtml(html)).toBe(text);
});

test.each(['From <a> to <b> &amp; back', 'Wrap it in `<p></p>`.', '```\n<p>a</p>\n```'])(
  '%j is no HTML',
  (text) => expect(withoutHtml(text)).toBe(text),
);
