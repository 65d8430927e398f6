# Breaks that correct a wrong result. docs/compatibility.md shows how to list one.
[]
