%dw 2.0
output application/json
---
{
  url: "postgres://$(payload.'db.host'):$(payload.'db.port')/$(payload.'db.name')",
  regions: payload.regions splitBy ",",
  greeting: payload.greeting
}
