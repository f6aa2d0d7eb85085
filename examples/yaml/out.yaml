%YAML 1.2
---
deployments:
  - name: checkout
    version: "2.10"
    replicas: 6
    labels:
      - Zürich
      - public
  - name: search
    version: "1.0"
    replicas: 2
    labels:
      - Zürich
      - internal
