name: reference
description: Reference pages in Markdown
viewModel: 1
options:
  title: { type: string, description: The heading. }
files:
  - { template: index.md.hbs, output: index.md }
  - { template: group.md.hbs, each: pages, output: "groups/{{file}}.md" }
