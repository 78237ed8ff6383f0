name: truth
version: 1.0
description: Truth is true
license: MIT
show: "Data.Bool"

def {
  package: truth-def-1.0
}

thm {
  import: def
  article: "truth-thm.art"
}

main {
  import: def
  import: thm
}
