name: truth-def
version: 1.0
description: The definition of truth
license: MIT
show: "Data.Bool"

main {
  article: "truth-def.art"
}
