name: dataframes
description: pandas and polars methods for the operations that return lists
viewModel: 1
addonFor: python

options:
  libraries:
    type: list
    choices: [pandas, polars]
    default: [pandas, polars]
    description: The libraries to write methods for.
  librariesFor:
    type: object
    description: Those for some operations, by id, in place of libraries.
  jsonColumns:
    type: boolean
    default: false
    description: In pandas, hold maps and values of no one type as JSON text, which Parquet can store. On in edition 2.
  operations:
    type: list
    description: The ids of the operations to write them for. By default, all that return a list.
  path:
    type: string
    description: The dotted path to the list, in each response that has one there.
  paths:
    type: object
    description: The dotted path to the list, by operation id.

files:
  - { template: dataframes.py.hbs, output: "{{root}}dataframes/__init__.py", when: options.client }
  - { runtime: table.py, output: "{{root}}dataframes/table.py", when: options.client }
  - runtime: with_pandas.py
    output: "{{root}}dataframes/with_pandas.py"
    when: [options.client, frameLibraries.pandas]
  - runtime: with_polars.py
    output: "{{root}}dataframes/with_polars.py"
    when: [options.client, frameLibraries.polars]
