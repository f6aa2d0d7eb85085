%dw 2.0
output application/yaml
---
deployments: payload.services pluck (service, name) -> {
  name: name,
  version: service.version,
  replicas: service.replicas,
  labels: [service.region, if (service.public) "public" else "internal"]
}
