title: cgviz
author: The cgviz authors
version: 0.1.0
quarto-required: ">=1.3.0"
contributes:
  filters:
    - cgviz.lua
