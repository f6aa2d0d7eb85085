%dw 2.0
output application/json
---
{
  name: payload.name,
  email: lower(payload.email),
  topics: payload.*topic,
  newsletter: payload.newsletter == "on"
}
