name: python-stdlib
description: Sync and async Python clients with TypedDict models and no dependency
viewModel: 1
extend: python

options:
  dicts:
    type: boolean
    default: false
    description: Always false here, as the models are dicts already.
  arguments:
    type: string
    choices: [grouped]
    default: grouped
    description: Always grouped here, as calls take dicts.
  layout:
    type: string
    choices: [modular]
    default: modular
    description: One module for each concern.

project:
  markers: []

files:
  - { template: typed-dicts.py.hbs, output: "{{root}}models.py" }
  - { template: params.py.hbs, output: "{{root}}params.py", when: options.client }
  - { template: operations.py.hbs, output: "{{root}}operations.py", when: options.client }
  # These switch off the Python pack's rules for the same outputs.
  - { template: models-index.py.hbs, output: "{{root}}models/__init__.py", when: usesPydantic }
  - { template: models-index.pyi.hbs, output: "{{root}}models/__init__.pyi", when: usesPydantic }
  - { template: groups-index.py.hbs, output: "{{root}}groups/__init__.py", when: usesPydantic }
  - { runtime: modeling/, output: "{{root}}runtime/modeling/", when: usesPydantic }
  - runtime: plain/
    output: "{{root}}runtime/transport/"
    when: [options.client, "!options.runtimePackage"]
